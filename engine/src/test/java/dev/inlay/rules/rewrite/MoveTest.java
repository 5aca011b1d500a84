package dev.inlay.rules.rewrite;

import static dev.inlay.rules.Desk.STEP;
import static dev.inlay.rules.Desk.STEPS;
import static dev.inlay.rules.Desk.ZONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.rules.Desk;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shared/steps.dita | common/more steps/é.dita | 17
            topics/set-path.dita | plugin/ | 6
            topics | pages | 48
            maps/plugin.ditamap | plugin.ditamap | 4
            jdk.ditamap | guide.ditamap | 3
            filters/linux.ditaval | linux.ditaval | 3
            images/layers.svg | art/stack.svg | 3
            shared/steps.dita#steps/check-space | free-space | 4
            shared/notes.dita#notes | shared/notes.dita#hints | 8
            key:version | key:release | 7
            """)
    void aMoveChangesNoContentAndBackAgainNoByte(String from, String to, int files) {
        Desk desk = Desk.example(folder);
        Matcher moved = Pattern.compile("Moved (.*) to (.*)\\. No context").matcher(desk.move(from, to));
        assertThat(moved.find()).isTrue();
        assertThat(desk.touched()).hasSize(files);
        assertThat(desk.check().changes()).isEmpty();
        assertThat(desk.findings()).isEmpty();
        desk.move(moved.group(2), from);
        assertThat(desk.git().changed()).isEmpty();
    }

    @Test
    void anIdIsFollowedThroughKeysRangesAndSameTopicLinksEvenInUnpublishedFiles() {
        Desk desk = Desk.twins(
                folder,
                "m.ditamap",
                "<map><keydef keys='lib' href='s.dita'/><topicref href='t.dita'/><topicref href='s.dita'/></map>",
                "t.dita",
                "<p conkeyref='lib/first' conrefend='x.dita#x/old'/><p><xref keyref='lib/old'/><xref href='s.dita#s/old'/></p>",
                "s.dita",
                "<p id='first'>1</p><p id='old'>2</p><p><xref href='#./old'/></p>",
                "draft.dita",
                "<p conref='s.dita#s/old'/>",
                "notes.md",
                "# Notes\n\nSee [it](s.dita#s/old).\n");
        desk.move("s.dita#s/old", "new");
        assertThat(Stream.of("t.dita", "s.dita", "draft.dita", "notes.md").map(desk::read))
                .allMatch(text -> text.contains("new") && !text.contains("old"));
        assertThat(desk.check().changes()).isEmpty();
    }

    @Test
    void decisionsAndLineageFollow() {
        Desk desk = Desk.example(folder)
                .edit(STEPS, ZONE, "Mind SELinux.")
                .fork(STEP, "linux,linux-32", "version")
                .commit();
        desk.edit(STEPS, "Close every", "Shut every").accept();
        desk.move(STEPS, "common/steps.dita");
        desk.move("topics/install-rpm.dita", "topics/rpm.dita");
        desk.move("plugin", "applets");
        assertThat(desk.findings()).isEmpty();
        assertThat(desk.commit().edit("common/steps.dita", "500 MB", "600 MB").findings())
                .contains("fork-behind");
        assertThat(desk.edit("topics/rpm.dita", "The kit", ZONE + " The kit").findings())
                .contains("removed-text-returned");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            topics/about.dita | topics/files.dita | exists already
            topics/abot.dita | x.dita | Did you mean 'topics/about.dita'?
            topics/about.dita | ../about.dita | not inside the doc repo
            key:version | key:os | exists already
            shared/steps.dita#steps/check-space | a b | cannot be an id
            shared/steps.dita#steps/check-space | shared/notes.dita#notes/x | one thing at a time
            """)
    void aMoveThatCannotBeMadeSaysWhy(String from, String to, String why) {
        Desk desk = Desk.example(folder);
        assertThatThrownBy(() -> desk.move(from, to)).hasMessageContaining(why);
        assertThat(desk.git().changed()).isEmpty();
    }
}
