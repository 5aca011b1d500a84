package dev.inlay.publish;

import dev.inlay.publish.pdf.Printed;
import dev.inlay.resolve.Entry;
import dev.inlay.resolve.Page;
import dev.inlay.resolve.Publication;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Node;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares what was published with what was resolved. It shares no code with the publisher. */
public final class Completeness {
    /** Metadata, remarks, alternatives to what is shown, and formulas, which are drawn. */
    private static final List<String> UNSEEN = List.of(
            "topic/prolog",
            "topic/titlealts",
            "topic/data",
            "topic/data-about",
            "topic/indexterm",
            "topic/draft-comment",
            "topic/required-cleanup",
            "topic/alt",
            "topic/foreign",
            "topic/unknown",
            "ut-d/shape",
            "ut-d/coords");

    private static final Pattern MARKUP = Pattern.compile("<(?:[^>\"]++|\"[^\"]*+\")*+>");
    private static final Pattern ADDRESS =
            Pattern.compile("<[a-z]+\\b[^<>]*? (?:href|src)=\"([^\"]*)\"(?:[^>\"]++|\"[^\"]*+\")*+>");

    private Completeness() {}

    /** Each run of text that its page lacks. */
    public static List<String> missingFromHtml(Built built, Publication publication) {
        List<String> missing = new ArrayList<>();
        for (Page page : pages(publication, "printonly")) {
            String html = built.text(publication.context().name() + "/" + Address.stem(page.path()) + ".html");
            String shown =
                    letters(unescape(MARKUP.matcher(html.substring(html.indexOf("<article"), html.indexOf("</main>")))
                            .replaceAll("")));
            runs(publication, page).stream()
                    .filter(run -> !shown.contains(letters(run)))
                    .forEach(run -> missing.add(page.path() + ": " + run));
        }
        return missing;
    }

    /** Each run of text that the PDF lacks. A footnote or a repeated table head can part a run, so its halves count too. */
    public static List<String> missingFromPdf(Printed pdf, Publication publication) {
        String shown = letters(pdf.text());
        List<String> missing = new ArrayList<>();
        int near = 0;
        for (Page page : pages(publication, "no")) {
            for (String run : runs(publication, page)) {
                String wanted = letters(run);
                int at = shown.indexOf(wanted, Math.max(0, near - 5000));
                at = at < 0 ? shown.indexOf(wanted) : at;
                near = at >= 0 && wanted.length() > 60 ? at : near;
                if (at < 0 && !isInPieces(wanted, shown)) {
                    missing.add(page.path() + ": " + run);
                }
            }
        }
        return missing;
    }

    /** Whether the text runs to its end, each piece starting within a page of where the last one stopped. */
    private static boolean isInPieces(String wanted, String shown) {
        for (int opening : new int[] {40, 12, 1}) {
            String start = wanted.substring(0, Math.min(opening, wanted.length()));
            for (int from = shown.indexOf(start), tries = 0;
                    from >= 0 && tries < 200;
                    from = shown.indexOf(start, from + 1), tries++) {
                int at = from;
                int done = 0;
                for (int breaks = 0; at >= 0 && breaks <= 1 + wanted.length() / 1500; breaks++) {
                    for (;
                            done < wanted.length() && at < shown.length() && wanted.charAt(done) == shown.charAt(at);
                            done++) {
                        at++;
                    }
                    if (done == wanted.length()) {
                        return true;
                    }
                    int next = shown.indexOf(wanted.substring(done, Math.min(wanted.length(), done + 12)), at);
                    at = next - at < 3000 ? next : -1;
                }
            }
        }
        return false;
    }

    /** Each local address in the site's pages that leads to no file or no anchor. */
    public static List<String> brokenLinks(Built built) {
        Set<String> files = Set.copyOf(built.files(""));
        Map<String, Set<String>> ids = new HashMap<>();
        List<String> broken = new ArrayList<>();
        for (String page : built.files(".html")) {
            ADDRESS.matcher(built.text(page))
                    .results()
                    .filter(link -> !link.group().contains("rel=\"external"))
                    .map(link -> unescape(link.group(1)))
                    .filter(href -> !Address.isExternal(href))
                    .forEach(href -> {
                        Address address = Address.of(page, href);
                        if (!files.contains(address.file())
                                || (!address.fragment().isEmpty()
                                        && address.file().endsWith(".html")
                                        && !ids.computeIfAbsent(address.file(), file -> ids(built.text(file)))
                                                .contains(address.fragment()))) {
                            broken.add(page + ": " + href);
                        }
                    });
        }
        return broken;
    }

    private static Set<String> ids(String html) {
        return Pattern.compile(" id=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(id -> unescape(id.group(1)))
                .collect(Collectors.toSet());
    }

    private static List<Page> pages(Publication publication, String printValue) {
        List<Page> pages = new ArrayList<>(publication.pages());
        Deque<Entry> entries = new ArrayDeque<>(publication.navigation());
        for (Entry entry = entries.poll(); entry != null; entry = entries.poll()) {
            entries.addAll(entry.children());
            if (entry.target() != null
                    && entry.topicref().attribute("print", "").equals(printValue)) {
                pages.remove(entry.target().page());
            }
        }
        return pages;
    }

    private static List<String> runs(Publication publication, Page page) {
        Set<Element> called = new HashSet<>();
        page.root()
                .find(link -> link.is("topic/xref"))
                .forEach(link -> publication
                        .target(link.attribute("href", ""))
                        .ifPresent(target -> called.add(target.element())));
        List<String> runs = new ArrayList<>();
        gather(page.root(), called, runs);
        return runs;
    }

    private static void gather(Element element, Set<Element> called, List<String> runs) {
        for (Node child : element.children()) {
            if (!(child instanceof Element inner)) {
                Optional.of(child.text().strip())
                        .filter(text -> !letters(text).isEmpty())
                        .ifPresent(runs::add);
            } else if (UNSEEN.stream().noneMatch(inner::is)
                    && !(inner.is("topic/desc") && element.is("topic/xref"))
                    && !(inner.is("topic/fn") && inner.has("id") && !called.contains(inner))) {
                gather(inner, called, runs);
            }
        }
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKC)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }

    private static String unescape(String html) {
        return Pattern.compile("&#(x?)(\\w+);")
                .matcher(html)
                .replaceAll(found -> Matcher.quoteReplacement(Character.toString(
                        Integer.parseInt(found.group(2), found.group(1).isEmpty() ? 10 : 16))))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&nbsp;", " ")
                .replace("&amp;", "&");
    }
}
