package dev.inlay.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.publish.Format;
import dev.inlay.rules.Desk;
import dev.inlay.source.FolderSources;
import dev.inlay.testing.GeneratedDocs;
import dev.inlay.testing.SeededEdits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits within topics and maps, each built from what the last build kept, give the bytes and the messages of a clean build. For a real
 * manual, in a copy that may be edited: {@code -Dinlay.committedManual=DIR -Dinlay.edits=40 -Dinlay.seed=1}.
 */
class SeededRebuildTest {
    /** Any other format would read every body, and so hide one that is wrongly put off. */
    private static final Sites SITES = new Sites(Set.of(Format.HTML));

    @TempDir
    Path scratch;

    static LongStream seeds() {
        long first = Long.getLong("inlay.seed", 1);
        return LongStream.range(first, first + Integer.getInteger("inlay.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofScopesBranchesChunksAndPushes(long seed) throws IOException {
        Path root = new GeneratedDocs(seed)
                .docs()
                .with(
                        "inlay.xml",
                        "<inlay><context name='a' map='root.ditamap' filter='filter.ditaval' owner='a'/>"
                                + "<context name='b' map='root.ditamap'/></inlay>")
                .writeTo(scratch.resolve("docs"));
        edit(root, seed, 8);
    }

    /** Each edit leaves one context unresolved, though their keys have the same names and the report's check reads both. */
    @ParameterizedTest
    @MethodSource("seeds")
    void ofContextsThatShareNoFile(long seed) throws IOException {
        Path root = scratch.resolve("docs");
        new GeneratedDocs(seed).docs().writeTo(root.resolve("a"));
        new GeneratedDocs(-seed).docs().writeTo(root.resolve("b"));
        Files.writeString(root.resolve(".gitignore"), "target");
        Files.writeString(
                root.resolve("inlay.xml"),
                "<inlay><context name='a' map='a/root.ditamap' filter='a/filter.ditaval' owner='a'/>"
                        + "<context name='b' map='b/root.ditamap' owner='b'/></inlay>");
        Clone.init(root).commit();
        edit(root, seed, 6);
    }

    @Test
    void ofTheExample() throws IOException {
        Path root = scratch.resolve("docs");
        Desk.example(Files.createDirectories(root));
        edit(root, Long.getLong("inlay.seed", 1), Integer.getInteger("inlay.edits", 10));
    }

    @Test
    @EnabledIfSystemProperty(named = "inlay.committedManual", matches = ".+")
    void ofAManual() throws IOException {
        edit(
                Path.of(System.getProperty("inlay.committedManual")),
                Long.getLong("inlay.seed", 1),
                Integer.getInteger("inlay.edits", 40));
    }

    private void edit(Path root, long seed, int steps) throws IOException {
        Random random = new Random(seed);
        SeededEdits edits = new SeededEdits(random);
        List<String> topics = new FolderSources(root)
                .files().stream()
                        .filter(file -> file.matches(".*/.*\\.xml|.*\\.dita(map)?"))
                        .toList();
        Map<Path, byte[]> originals = new HashMap<>();
        Path site = scratch.resolve("site");
        SITES.buildCached(DocRepo.open(root), site, "1");
        for (int step = 0; step < steps; step++) {
            List<Path> files = new ArrayList<>();
            for (int left = 1 + random.nextInt(Integer.getInteger("inlay.filesAtOnce", 1)); left > 0; left--) {
                Path file = root.resolve(topics.get(random.nextInt(topics.size())));
                byte[] saved = Files.readAllBytes(file);
                originals.putIfAbsent(file, saved);
                boolean undoes = random.nextInt(4) == 0 && !Arrays.equals(saved, originals.get(file));
                Files.write(
                        file,
                        undoes
                                ? originals.get(file)
                                : edits.edit(new String(saved, ISO_8859_1)).getBytes(ISO_8859_1));
                files.add(file);
            }
            Outcome again = SITES.buildCached(DocRepo.open(root), site, "1");
            // A folder that was built before, but with no cache, is written as a new one would be.
            Outcome clean = SITES.build(DocRepo.open(root), scratch.resolve("clean"));

            Map<String, String> built = Sites.contents(site);
            Map<String, String> wanted = Sites.contents(scratch.resolve("clean"));
            assertThat(built.keySet()).isEqualTo(wanted.keySet());
            assertThat(built.keySet().stream().filter(file -> !built.get(file).equals(wanted.get(file))))
                    .as("step %d: %s", step, files)
                    .isEmpty();
            assertThat(again.messages()).as("step %d", step).isEqualTo(clean.messages());
        }
    }
}
