package dev.inlay.rules.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Desk;
import dev.inlay.rules.rewrite.Sync;
import dev.inlay.rules.text.Patch;
import dev.inlay.source.FolderSources;
import dev.inlay.source.OverlaySources;
import dev.inlay.source.Sources;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordJsonTest {
    private static final Decision DECISION = new Decision(
            "Line\nbreak <b>",
            true,
            List.of("@team"),
            "c0ffee",
            List.of(new AcceptedEdit(
                    "a.dita#a/\"p\"",
                    List.of("a"),
                    "1",
                    "2",
                    List.of("3"),
                    List.of("4"),
                    List.of("a t.dita Back."),
                    List.of(new AcceptedEdit.FilePatch(
                            "a.dita", List.of(new Patch.Hunk("<p>", "Old", "New", "</p>\n", 0)))))));
    private static final Lineage LINEAGE = new Lineage(
            "f.dita#a/p",
            "a.dita#a/p",
            "version",
            List.of("a"),
            "",
            List.of("platform=x"),
            "1",
            List.of("<p id='p'>One", "two</p>"),
            List.of(new Lineage.Removed("Gone now.", false, "a", List.of("t.dita"), 0)));

    private final List<Message> faults = new ArrayList<>();

    private static Sources holding(String file, byte[] bytes) {
        return new OverlaySources(new FolderSources(Path.of("none")), Map.of(file, bytes), Set.of());
    }

    @Test
    void aRecordIsReadBackAsItWasWrittenAndAsAnEditorSavesIt() {
        String text = new String(DECISION.bytes(), UTF_8);
        for (byte[] bytes : List.of(
                DECISION.bytes(),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.getBytes(StandardCharsets.UTF_16))) {
            assertThat(Decision.read(holding(DECISION.file(""), bytes), List.of(DECISION.file("")), faults))
                    .containsValue(DECISION);
        }
        assertThat(Lineage.read(holding(LINEAGE.file(), LINEAGE.bytes()), List.of(LINEAGE.file()), faults))
                .containsValue(LINEAGE);
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThat(Decision.read(
                        holding(DECISION.file(""), "{\"version\": 3}".getBytes(UTF_8)),
                        List.of(DECISION.file("")),
                        faults))
                .isEmpty();
        assertThat(faults)
                .singleElement()
                .matches(fault ->
                        fault.text().contains("version 3") && fault.remedy().contains("Upgrade"));
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        List<String> inserts = List.of(
                "null",
                "[",
                "{",
                "\"",
                "1e999",
                "-1",
                "\\u0000",
                "[".repeat(5000),
                "<<<<<<<",
                ",",
                "\0",
                "#",
                "key:",
                "../",
                "<",
                "</p>",
                "\uD800");
        StringBuilder text = new StringBuilder(new String(bytes, UTF_8));
        for (int n = random.nextInt(3); n >= 0; n--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(6),
                    random.nextBoolean() ? "" : inserts.get(random.nextInt(inserts.size())));
        }
        return text.toString().getBytes(UTF_8);
    }

    @Test
    void anyDamageGivesARecordOrAMessage() {
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 3000; i++) {
            read += Decision.read(
                            holding(DECISION.file(""), damaged(DECISION.bytes(), random)),
                            List.of(DECISION.file("")),
                            faults)
                    .size();
            read += Lineage.read(
                            holding(LINEAGE.file(), damaged(LINEAGE.bytes(), random)), List.of(LINEAGE.file()), faults)
                    .size();
        }
        assertThat(read).isPositive().isEqualTo(6000 - faults.size());
    }

    @Test
    void damagedLineageEndsEveryCommandWithAnAnswerOrARefusal(@TempDir Path folder) {
        Desk desk = Desk.twins(
                folder,
                "t.dita",
                "<p conref='s.dita#s/p'/>",
                "s.dita",
                "<p id='p'>Keep this. <b>Take</b> all of that away.</p>");
        desk.edit("s.dita", " <b>Take</b> all of that away.", "")
                .fork("s.dita#s/p", "a", "version")
                .commit()
                .edit("s.dita", "this", "it")
                .edit("p-a.dita", "Keep", "Hold");
        String file = desk.repo().documents().sources().files().stream()
                .filter(name -> name.startsWith(Lineage.FOLDER))
                .findFirst()
                .orElseThrow();
        byte[] good = desk.read(file).getBytes(UTF_8);
        Random random = new Random(5);
        int synced = 0;
        for (int i = 0; i < 200; i++) {
            desk.git().write(file, damaged(good, random));
            assertThat(desk.check().text()).contains("The check");
            try {
                synced += Sync.plan(desk.repo(), List.of(), false).finish(true).contains("Synced") ? 1 : 0;
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining("error: ");
            }
        }
        assertThat(synced).isPositive();
    }
}
