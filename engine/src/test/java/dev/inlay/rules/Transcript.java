package dev.inlay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.message.Refusal;
import dev.inlay.rules.records.Decision;
import dev.inlay.rules.records.Lineage;
import dev.inlay.rules.rewrite.Accept;
import dev.inlay.rules.rewrite.Extract;
import dev.inlay.rules.rewrite.Fork;
import dev.inlay.rules.rewrite.Merge;
import dev.inlay.rules.rewrite.Move;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.rules.rewrite.Sync;
import dev.inlay.testing.Docs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays a writer's commands on a doc repo in memory, and notes what each prints and writes.
 *
 * <pre>
 * &#64; FILE TEXT                       writes a file; the text may go on over the next lines
 * $ contexts NAME[:MAP[:FILTER]]...  writes the settings
 * $ edit FILE | OLD | NEW            also: delete FILE, commit, check, show FILE
 * $ fork UNIT A,B [MODE]             also: accept, sync, merge, extract, move
 * &gt; what the command gave
 * </pre>
 *
 * <p>It starts with the contexts a and b, which share m.ditamap with the topic t, and whose filters exclude each other's
 * {@code product}. The author is of a's team. All that is written before the first other command is committed.
 */
final class Transcript {
    private static final Call CALL = new Call(null, "a", Map.of(), false);

    private Docs docs = Docs.of(
            "m.ditamap", "<map>\n  <topicref href='t.dita'/>\n</map>\n",
            "a.ditaval", "<val>\n  <prop att='product' val='b' action='exclude'/>\n</val>\n",
            "b.ditaval", "<val>\n  <prop att='product' val='a' action='exclude'/>\n</val>\n");

    private Docs committed;
    private int editsSinceCommit;

    Transcript() {
        contexts(List.of("a:m.ditamap:a.ditaval", "b:m.ditamap:b.ditaval"));
    }

    Docs docs() {
        return docs;
    }

    /** The steps again, each with what it gives now. */
    String play(String steps) {
        StringBuilder played = new StringBuilder();
        for (String step : steps.replaceAll("(?m)^>.*\n", "").split("(?m)^(?=[@$] )", -1)) {
            played.append(step);
            String rest = step.isBlank() ? "" : step.substring(2).strip();
            if (step.startsWith("@")) {
                String[] parts = rest.split("\\s", 2);
                write(parts[0], unescaped(parts[1]));
            } else if (step.startsWith("$")) {
                run(rest).lines().forEach(line -> played.append(("> " + line).stripTrailing() + "\n"));
            }
        }
        return played.toString();
    }

    /** In a folder that exists, and is in no git work tree. */
    private static DocRepo repo(Docs files) {
        return DocRepo.open(Path.of("").toAbsolutePath().getRoot(), files);
    }

    private static String unescaped(String text) {
        return text.replace("\\n", "\n").replace("\\r", "\r").replace("\\0", "\0");
    }

    private void write(String file, String text) {
        docs = docs.with(file, file.endsWith(".dita") ? Desk.asTopic(file, text) : text + "\n");
        editsSinceCommit++;
    }

    private void contexts(List<String> contexts) {
        StringBuilder settings = new StringBuilder("<inlay>\n");
        for (String context : contexts) {
            String[] parts = context.split(":", -1);
            String map = parts.length > 1 ? parts[1] : "m.ditamap";
            String filter = parts.length > 2 ? " filter='" + parts[2].replace(',', ' ') + "'" : "";
            settings.append("  <context name='%s' map='%s' owner='%1$s'%s/>\n".formatted(parts[0], map, filter));
        }
        write("inlay.xml", settings + "</inlay>");
    }

    private String run(String line) {
        List<String> words = List.of(line.split(" +", -1));
        String command = words.get(0);
        List<String> arguments = words.subList(1, words.size());
        if (command.equals("contexts")) {
            contexts(arguments);
            return "";
        }
        if (committed == null || command.equals("commit")) {
            committed = docs;
            editsSinceCommit = 0;
        }
        try {
            return switch (command) {
                case "commit" -> "";
                case "edit" -> edit(line.substring(command.length()).split("\\|", -1));
                case "delete" -> delete(arguments.get(0));
                case "show" -> docs.text(arguments.get(0));
                case "check" -> verdict();
                default -> operate(command, arguments);
            };
        } catch (Refusal refusal) {
            return "Refused: " + refusal.getMessage();
        }
    }

    private String edit(String[] parts) {
        String file = parts[0].strip();
        String old = unescaped(parts[1].strip());
        assertThat(docs.text(file)).contains(old);
        docs = docs.with(file, docs.text(file).replace(old, unescaped(parts[2].strip())));
        editsSinceCommit++;
        return "";
    }

    private String delete(String file) {
        Map<String, byte[]> rest = new TreeMap<>(docs.content());
        assertThat(rest.remove(file)).isNotNull();
        docs = new Docs(rest);
        editsSinceCommit++;
        return "";
    }

    private Review review() {
        Map<String, byte[]> before = new HashMap<>(committed.content());
        before.entrySet()
                .removeIf(file -> Arrays.equals(file.getValue(), docs.content().get(file.getKey())));
        Set<String> added = new TreeSet<>(docs.files());
        added.removeAll(committed.files());
        Base base = new Base("0".repeat(40), "the last commit", "", before, added, Set.of());
        return Review.of(Snapshot.of(repo(docs), List.of()), base, CALL);
    }

    private String verdict() {
        Outcome outcome = Check.of(review());
        return Stream.concat(
                        Stream.of(outcome.fails() ? "The check fails" : "The check passes"),
                        outcome.findings().stream()
                                .map(finding -> finding.brief().rule().id()))
                .collect(Collectors.joining(", "));
    }

    private String operate(String command, List<String> arguments) {
        Result result = plan(command, arguments);
        Map<String, Map<String, String>> readBefore = Desk.reads(repo(docs));
        Map<String, byte[]> files = new TreeMap<>();
        result.state()
                .sources()
                .files()
                .forEach(file -> files.put(file, result.state().units().bytes(file)));
        docs = new Docs(files);

        // Whatever the transcript says, readers must get what the operation promises.
        Map<String, Map<String, String>> read = Desk.reads(repo(docs));
        if (command.equals("fork")) {
            List<String> chosen = List.of(arguments.get(1).split(",", -1));
            Desk.reads(repo(committed)).forEach((context, atBase) -> {
                if (chosen.contains(context) && !result.summary().contains("\nTook ")) {
                    assertThat(read.get(context)).isEqualTo(readBefore.get(context));
                } else if (!chosen.contains(context) && editsSinceCommit == 1) {
                    assertThat(read.get(context)).isEqualTo(atBase);
                }
            });
        } else if (Set.of("merge", "extract", "accept").contains(command)) {
            assertThat(read).isEqualTo(readBefore);
        }
        editsSinceCommit++;
        return result.summary().replaceFirst("Base: .*\n", "") + "\n" + written(result) + verdict();
    }

    private Result plan(String command, List<String> arguments) {
        List<String> named =
                arguments.stream().filter(word -> !word.startsWith("--")).toList();
        return switch (command) {
            case "fork" ->
                Fork.plan(
                        review(),
                        named.get(0),
                        named.size() > 1 ? List.of(named.get(1).split(",", -1)) : List.of(),
                        named.size() > 2 ? named.get(2) : Lineage.VERSION);
            case "accept" ->
                Accept.plan(
                        review(),
                        new Accept.Request(
                                named,
                                arguments.contains("--all"),
                                arguments.contains("--why") ? "Intended" : null,
                                arguments.contains("--trivial"),
                                arguments.contains("--prune")));
            case "sync" -> Sync.plan(repo(docs), named, arguments.contains("--keep-fork"));
            case "merge" -> Merge.plan(repo(docs), named);
            case "extract" -> Extract.plan(repo(docs), named);
            case "move" -> Move.plan(repo(docs), CALL, named.get(0), named.get(1));
            default -> throw new IllegalArgumentException(command);
        };
    }

    /** The changed lines of each source, and the gist of each record. */
    private String written(Result result) {
        StringBuilder text = new StringBuilder();
        for (JsonElement item : result.json(true).getAsJsonArray("files")) {
            JsonObject entry = item.getAsJsonObject();
            String file = entry.get("file").getAsString();
            String change = entry.get("change").getAsString();
            text.append(change + " " + file.replaceFirst("-[0-9a-f]{8}\\.json$", "-*.json") + "\n");
            if (change.equals("deleted")) {
                continue;
            }
            Stream<String> lines = file.startsWith(".inlay/")
                    ? gist(file)
                    : entry.get("diff")
                            .getAsString()
                            .replace("\r", "\\r")
                            .lines()
                            .skip(2)
                            .filter(line -> line.matches("[-+B].*"));
            lines.forEach(line -> text.append("  " + line + "\n"));
        }
        return text.toString();
    }

    private Stream<String> gist(String file) {
        List<String> lines = new ArrayList<>();
        for (Lineage fork : Lineage.read(docs, List.of(file), new ArrayList<>()).values()) {
            lines.add("%s of %s: %s for %s %s %s"
                    .formatted(
                            fork.fork(), fork.origin(), fork.mode(), fork.contexts(), fork.conditions(), fork.key()));
            if (!fork.text().isEmpty()) {
                lines.add("origin: " + String.join("\\n", fork.text()));
            }
            fork.removed()
                    .forEach(one -> lines.add("%s in %s %s, %d left: %s"
                            .formatted(
                                    one.reworded() ? "reworded" : "removed",
                                    one.context(),
                                    one.topics(),
                                    one.left(),
                                    one.sentence())));
        }
        for (Decision decision :
                Decision.read(docs, List.of(file), new ArrayList<>()).values()) {
            decision.edits()
                    .forEach(edit -> lines.add("%s for %s: %s %s"
                            .formatted(edit.unit(), edit.contexts(), decision.why(), edit.returned())));
        }
        return lines.stream().map(line -> line.replace(" []", ""));
    }
}
