package dev.inlay.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.DocRepo;
import dev.inlay.git.Clone;
import dev.inlay.git.CommitSources;
import dev.inlay.rules.rewrite.Accept;
import dev.inlay.rules.rewrite.Extract;
import dev.inlay.rules.rewrite.Fork;
import dev.inlay.rules.rewrite.Merge;
import dev.inlay.rules.rewrite.Move;
import dev.inlay.rules.rewrite.Result;
import dev.inlay.rules.rewrite.Sync;
import dev.inlay.source.FolderSources;
import dev.inlay.source.Sources;
import dev.inlay.uses.DocSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.xmlunit.assertj3.XmlAssert;

/** A writer's desk for tests: a doc repo in git, and the commands. */
public final class Desk {
    public static final String STEPS = "shared/steps.dita";
    public static final String STEP = STEPS + "#steps/check-space";
    public static final String ZONE = "In a sparse zone, ask the global administrator for a writable folder.";

    private final Clone git;
    private String as;

    private Desk(Path folder) {
        this.git = Clone.init(folder);
    }

    /** The example's sources, committed. */
    public static Desk example(Path folder) {
        Desk desk = new Desk(folder);
        Sources example = new FolderSources(Path.of("../example-docs"));
        for (String file : example.files()) {
            try {
                desk.git.write(file, example.read(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return desk.commit();
    }

    /** Names and contents in turn, committed. A content that is no whole topic is a topic's body. */
    public static Desk of(Path folder, String... files) {
        Desk desk = new Desk(folder);
        for (int i = 0; i < files.length; i += 2) {
            desk.write(files[i], files[i + 1]);
        }
        return desk.commit();
    }

    /** The contexts a and b, with owners of those names, which have one map, no filters, and the topic t. */
    public static Desk twins(Path folder, String... files) {
        return of(
                folder,
                Stream.concat(
                                Stream.of(
                                        "inlay.xml",
                                                "<inlay>\n  <context name='a' map='m.ditamap' owner='a'/>\n  <context name='b' map='m.ditamap' owner='b'/>\n</inlay>\n",
                                        "m.ditamap", "<map>\n  <topicref href='t.dita'/>\n</map>\n"),
                                Stream.of(files))
                        .toArray(String[]::new));
    }

    public Clone git() {
        return git;
    }

    public Desk write(String file, String text) {
        git.write(file, file.endsWith(".dita") ? asTopic(file, text) : text);
        return this;
    }

    /** A text that is no whole topic is a topic's body. */
    static String asTopic(String file, String text) {
        String id = file.replaceAll(".*/|\\..*", "");
        return text.matches("(?s)<(\\?xml|!DOCTYPE|topic|task|dita|glossentry)\\b.*")
                ? text
                : "<topic id='" + id + "'>\n<title>" + id + "</title>\n<body>\n" + text + "\n</body>\n</topic>\n";
    }

    public Desk edit(String file, String old, String replacement) {
        git.edit(file, old, replacement);
        return this;
    }

    public String read(String file) {
        return git.read(file);
    }

    /** XMLUnit's assertions on a source file. Its DOCTYPE is left out, so that no DTD is looked for. */
    public XmlAssert assertXml(String file) {
        return XmlAssert.assertThat(read(file).replaceFirst("(?s)<!DOCTYPE[^>]*>", ""));
    }

    public Desk commit() {
        git.commit();
        return this;
    }

    public Desk as(String owner) {
        as = owner;
        return this;
    }

    public DocRepo repo() {
        return DocRepo.open(git.top());
    }

    public Call call() {
        return new Call(null, as, Map.of(), false);
    }

    public Outcome check() {
        return Check.run(repo(), call());
    }

    /** The rule of each finding. */
    public List<String> findings() {
        return check().findings().stream()
                .map(finding -> finding.brief().rule().id())
                .toList();
    }

    /** Each change as its unit, contexts and topics. */
    public List<String> changes() {
        return check().changes().stream()
                .map(change -> change.unit() + " " + change.contexts() + " " + change.topics())
                .toList();
    }

    public String accept(String... units) {
        return Accept.plan(
                        repo(), call(), new Accept.Request(List.of(units), units.length == 0, "Intended", false, false))
                .finish(false);
    }

    public String acceptTrivial(String unit) {
        return Accept.plan(repo(), call(), new Accept.Request(List.of(unit), false, null, true, false))
                .finish(false);
    }

    public String prune() {
        return Accept.plan(repo(), call(), new Accept.Request(List.of(), false, null, false, true))
                .finish(false);
    }

    /** Forks, and asserts that the chosen contexts read as edited, every other as at HEAD, and that the check passes. */
    public Desk fork(String unit, String contexts, String mode) {
        List<String> chosen = List.of(contexts.split(","));
        Map<String, Map<String, String>> expected =
                reads(DocRepo.open(git.top(), CommitSources.open(git.top(), "HEAD")));
        reads().forEach((name, pages) ->
                expected.compute(name, (key, atBase) -> chosen.contains(name) ? pages : atBase));
        plan(unit, contexts, mode).finish(false);
        assertThat(reads()).isEqualTo(expected);
        assertThat(check().fails()).as(() -> check().text()).isFalse();
        return this;
    }

    public Result plan(String unit, String contexts, String mode) {
        return Fork.plan(repo(), call(), unit, List.of(contexts.split(",")), mode);
    }

    public String sync(String... units) {
        return Sync.plan(repo(), List.of(units), false).finish(false);
    }

    public String merge(String... units) {
        return Merge.plan(repo(), List.of(units)).finish(false);
    }

    public String extract(String... units) {
        return Extract.plan(repo(), List.of(units)).finish(false);
    }

    public String move(String from, String to) {
        return Move.plan(repo(), call(), from, to).finish(false);
    }

    public Map<String, Map<String, String>> reads() {
        return reads(repo());
    }

    static Map<String, Map<String, String>> reads(DocRepo repo) {
        Map<String, Map<String, String>> all = new TreeMap<>();
        DocSet.resolve(repo, repo.settings().contexts())
                .publications()
                .forEach(publication -> all.put(publication.context().name(), Readers.of(publication)));
        return all;
    }

    /** The files that differ from HEAD, Inlay's own records aside. */
    public List<String> touched() {
        return git.changed().stream()
                .filter(file -> !file.startsWith(".inlay/"))
                .toList();
    }
}
