package dev.inlay.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.config.Context;
import dev.inlay.source.Reference;
import dev.inlay.source.Unit;
import dev.inlay.testing.Docs;
import dev.inlay.testing.GeneratedDocs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ResolverPropertiesTest {
    private static Map<String, String> files(Publication publication) {
        Map<String, String> files = new TreeMap<>();
        DitaOutput.files(publication).forEach((path, bytes) -> files.put(path, new String(bytes, UTF_8)));
        return files;
    }

    static List<Object> everything(Publication publication) {
        return List.of(
                files(publication),
                publication.messages(),
                publication.assets(),
                publication.uses().stream()
                        .map(use -> List.of(use.unit(), use.kind(), use.location(), use.via(), use.page(), use.topic()))
                        .toList());
    }

    private static Docs replacing(Docs docs, String word, String replacement) {
        String file = docs.files().stream()
                .filter(path -> docs.text(path).contains(word))
                .findFirst()
                .orElseThrow();
        return docs.with(file, docs.text(file).replace(word, replacement));
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void resolvingResolvedOutputChangesNothing(@ForAll long seed) {
        Publication first = new GeneratedDocs(seed).docs().resolve();

        assertThat(files(new Docs(DitaOutput.files(first)).resolve())).isEqualTo(files(first));
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void theThreadCountChangesNoByte(@ForAll long seed) throws InterruptedException, ExecutionException {
        Docs docs = new GeneratedDocs(seed).docs();
        List<List<Object>> results = new ArrayList<>();
        for (int threads : List.of(1, 8)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> everything(docs.resolve())).get());
            pool.shutdown();
        }

        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void changingAWordChangesTheOutputAtExactlyTheUsesOfItsUnit(@ForAll long seed) {
        GeneratedDocs generated = new GeneratedDocs(seed);
        Publication before = generated.docs().resolve();
        Map<String, List<Unit>> units = new LinkedHashMap<>();
        generated.words().forEach((word, unit) -> units.put(word, List.of(unit)));
        generated
                .keyWords()
                .forEach(word -> units.put(
                        word,
                        before.keys().keySet().stream()
                                .filter(key -> before.keys().get(key).text().equals(word))
                                .toList()));
        Map<String, String> old = files(before);

        units.forEach((word, holders) -> {
            Map<String, String> changed =
                    files(replacing(generated.docs(), word, "CHANGED").resolve());
            List<Use> uses = before.uses().stream()
                    .filter(use -> use.kind().isInclusion() && holders.contains(use.unit()))
                    .toList();
            for (Page page : before.pages()) {
                List<Use> here = uses.stream()
                        .filter(use -> use.page().equals(page.path()))
                        .toList();
                long places = changed.get(page.path()).split("CHANGED", -1).length - 1L;
                if (!page.listed()
                        && holders.stream().anyMatch(unit -> unit.file().equals(page.source()))) {
                    // A page that only links reach is no inclusion of its own topic.
                    assertThat(here).isEmpty();
                } else if (here.stream().anyMatch(use -> use.kind() == Reference.Kind.TOPICREF)) {
                    // Several references to one copy share its page.
                    assertThat(places).as("%s on %s", word, page).isBetween(1L, (long) here.size());
                } else {
                    assertThat(places).as("%s of %s on %s", word, holders, page).isEqualTo(here.size());
                }
                assertThat(changed.get(page.path()).replace("CHANGED", word)).isEqualTo(old.get(page.path()));
            }
        });
    }

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void anUpdateEqualsAFreshResolution(@ForAll long seed) {
        Random random = new Random(seed);
        Docs docs = new GeneratedDocs(seed).docs();
        docs = docs.with(
                "inlay.xml",
                "<inlay><context name='guide' map='root.ditamap' filter='"
                        + String.join(" ", docs.context().filters()) + "'/></inlay>");
        Resolutions state = Resolutions.of(docs.repo());
        Context context = state.repo().settings().contexts().get(0);
        state.publication(context).uses();
        List<String> editable =
                docs.files().stream().filter(file -> !file.equals("inlay.xml")).toList();
        for (int step = 0; step < 10; step++) {
            String file = editable.get(random.nextInt(editable.size()));
            Docs edited = switch (random.nextInt(8)) {
                case 5 ->
                    docs.with(file, docs.text(file).replaceFirst("<body>", "<body>\n<p id='new" + step + "'>New</p>"));
                case 6 -> docs.with(file, docs.text(file).replaceAll("(<p [^>]*[^/]>)", "$1x"));
                case 7 -> docs.with(file, docs.text(file).replaceFirst("(<p [^>]*) id='", "$1 id='y"));
                case 0 -> docs.with(file, docs.text(file).replaceFirst(" id='", " id='x"));
                case 1 -> docs.with(file, docs.text(file).replaceFirst("<title>", "<title>x"));
                case 2 ->
                    docs.with(
                            file,
                            docs.text(file)
                                    .replace("'top'", "'gone'")
                                    .replace(
                                            "<body>",
                                            "<body><xref href='t" + random.nextInt(6) + ".dita#t" + random.nextInt(6)
                                                    + "/top'/>"));
                case 3 -> docs.with(file, docs.text(file).replaceFirst("</", "</broken"));
                default ->
                    docs.with(file, new GeneratedDocs(random.nextLong()).docs().text(file));
            };
            state = state.next(edited, path -> !path.equals(file));
            docs = edited;
            assertThat(everything(state.publication(context))).isEqualTo(everything(docs.resolve()));
        }
    }

    @Property(tries = 1500, seed = "5", shrinking = ShrinkingMode.OFF)
    void damagedSourcesGiveMessagesAndWellFormedOutput(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> noise = List.of(
                "",
                "#",
                "/",
                "..",
                "%",
                "%2",
                "\\",
                "(",
                ")",
                " ",
                ".",
                ":",
                "#./",
                "a(b",
                "é",
                "&#10;",
                "root.ditamap",
                "sub.ditamap#x",
                "-dita-use-conref-target");
        List<String> attributes = List.of(
                "href",
                "keyref",
                "conref",
                "conkeyref",
                "conrefend",
                "id",
                "keys",
                "keyscope",
                "copy-to",
                "format",
                "scope",
                "platform",
                "conaction",
                "chunk");
        Docs docs = new GeneratedDocs(seed % 20).docs();
        for (int i = 0; i < 8; i++) {
            String file = i % 2 == 0
                    ? "root.ditamap"
                    : List.copyOf(docs.files()).get(random.nextInt(docs.files().size()));
            docs = docs.with(
                    file,
                    Pattern.compile("([\\w-]+)='([^']*)'")
                            .matcher(docs.text(file))
                            .replaceAll(found -> {
                                String value = found.group(2);
                                int at = value.contains("&") ? 0 : random.nextInt(value.length() + 1);
                                return Matcher.quoteReplacement(
                                        switch (random.nextInt(40)) {
                                            case 0 ->
                                                found.group(1) + "='" + value.substring(0, at)
                                                        + noise.get(random.nextInt(noise.size()))
                                                        + (random.nextBoolean() ? value.substring(at) : "") + "'";
                                            case 1 ->
                                                attributes.get(random.nextInt(attributes.size())) + "='" + value + "'";
                                            default -> found.group();
                                        });
                            }));
        }

        Publication publication = docs.resolve();

        Docs output = new Docs(DitaOutput.files(publication));
        assertThat(publication.uses()).allMatch(use -> use.location().line() > 0);
        assertThat(publication.pages()).allSatisfy(page -> {
            assertThat(page.path()).doesNotStartWith("/").doesNotStartWith("../");
            assertThat(output.documents().get(page.path()).root()).isPresent();
            assertThat(publication.related(page.root())).doesNotContainNull();
        });
    }
}
