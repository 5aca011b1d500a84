package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial as a reader would: makes its edits, runs its commands, and expects its output. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    private final List<Integer> exitCodes = new ArrayList<>();

    @Test
    void itsCommandsGiveItsOutput() throws Exception {
        Sources example = new FolderSources(Path.of("../example-docs"));
        for (String file : example.files()) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.write(folder.resolve(file), example.read(file));
        }
        for (MatchResult block : BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md")))
                .results()
                .toList()) {
            switch (block.group(1)) {
                case "diff" -> edit(block.group(2).lines().toList());
                case "console" -> run(block.group(2));
                default -> assertThat(sources()).contains(block.group(2).replaceAll("\\s+", " "));
            }
        }
        assertThat(exitCodes).containsExactly(1, 0, 0, 0, 0, 1);
    }

    private String sources() throws IOException {
        StringBuilder all = new StringBuilder();
        for (String file : new FolderSources(folder).files()) {
            all.append(file.endsWith(".dita") ? Files.readString(folder.resolve(file)) : "");
        }
        return all.toString().replaceAll("\\s+", " ");
    }

    private void edit(List<String> diff) throws IOException {
        Path file = folder.resolve(diff.get(0).substring("--- ".length()));
        Function<String, String> side = sign -> diff.stream()
                .skip(1)
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
        assertThat(Files.readString(file)).contains(side.apply("-"));
        Files.writeString(file, Files.readString(file).replace(side.apply("-"), side.apply("+")));
    }

    private void run(String session) throws Exception {
        for (String step :
                Pattern.compile("(?m)^\\$ ").splitAsStream(session).skip(1).toList()) {
            String line = step.lines().findFirst().orElseThrow();
            List<String> words = WORD.matcher(line)
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toList();
            if (words.get(0).equals("git")) {
                git(words);
                continue;
            }
            StringWriter printed = new StringWriter();
            PrintWriter out = new PrintWriter(printed);
            exitCodes.add(Main.run(
                    out,
                    out,
                    Map.of("INLAY_PROGRESS", "off"),
                    Stream.concat(
                                    Stream.of("-C", folder.toString()),
                                    words.stream().skip(1))
                            .toArray(String[]::new)));
            assertThat(anyCommit(printed.toString()))
                    .as(line)
                    .isEqualToNormalizingNewlines(anyCommit(step.substring(line.length() + 1)));
        }
    }

    private static String anyCommit(String output) {
        return output.replaceAll("Base: \\p{XDigit}{10}", "Base: COMMIT");
    }

    private void git(List<String> words) throws Exception {
        try (Git git = words.get(1).equals("init")
                ? Git.init()
                        .setDirectory(folder.toFile())
                        .setInitialBranch(words.get(3))
                        .call()
                : Git.open(folder.toFile())) {
            switch (words.get(1)) {
                case "config" -> {
                    git.getRepository().getConfig().setString("user", null, "email", words.get(3));
                    git.getRepository().getConfig().save();
                }
                case "add" -> git.add().addFilepattern(".").call();
                case "commit" ->
                    git.commit()
                            .setAll(words.contains("-a"))
                            .setSign(false)
                            .setNoVerify(true)
                            .setMessage(words.get(words.size() - 1))
                            .call();
                default -> assertThat(words.get(1)).isEqualTo("init");
            }
        }
    }
}
