package dev.inlay.resolve.content;

import dev.inlay.git.StandIn;
import dev.inlay.message.Message;
import dev.inlay.resolve.key.Binding;
import dev.inlay.resolve.key.Key;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.resolve.lookup.ReuseBudget;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.Reference;
import dev.inlay.source.SourceRule;
import dev.inlay.source.SourceText;
import dev.inlay.source.Text;
import dev.inlay.source.Unit;
import dev.inlay.source.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Replaces {@code coderef}, {@code svgref}, {@code mathmlref} and {@code include} by the content of their files. */
final class Inserts {
    private static final Pattern LINE_RANGE = Pattern.compile("line-range\\((\\d{1,9})(?:\\s*,\\s*(\\d{1,9}))?\\)");
    private static final Pattern LINE_POSITIONS = Pattern.compile("line=(\\d{0,9}),(\\d{0,9})");
    private static final Pattern TOKENS = Pattern.compile("token=([^,]*)(?:,(.*))?");
    private static final Pattern CHARSET = Pattern.compile(".*;\\s*charset=(\\S+)\\s*");

    private final Locator locator;
    private final ReuseBudget budget;

    Inserts(Locator locator, ReuseBudget budget) {
        this.locator = locator;
        this.budget = budget;
    }

    static boolean isInsert(Element element) {
        return element.is("topic/include")
                || (element.is("topic/xref") && (element.is("pr-d/coderef") || isForeign(element)));
    }

    private static boolean isForeign(Element element) {
        return element.is("svg-d/svgref") || element.is("mathml-d/mathmlref");
    }

    Element insert(Element element, Frame frame) throws Fault {
        String keyref = element.attribute("keyref", "");
        String href = element.attribute("href", "");
        Address address = Address.of(element.origin().file(), href);
        List<Reference> route = new ArrayList<>(element.references());
        Optional<Key> key = keyref.isEmpty() ? Optional.empty() : frame.key(keyref);
        if (key.isPresent()) {
            Binding binding = Binding.of(key.get(), keyref, element);
            href = binding.href();
            address = binding.address();
            route.addAll(binding.references(Reference.Kind.KEY, element));
        } else if (href.isBlank() && !keyref.isEmpty()) {
            throw Key.undefined(ResolveRule.UNDEFINED_KEY, keyref, frame.keys(), element);
        }
        if (href.isBlank()) {
            throw new Fault(ResolveRule.MISSING_FILE, element, "<" + element.name() + "> names no file");
        }
        if (!Locator.isLocal(href, null)) {
            throw new Fault(SourceRule.OUTSIDE_REPO, element, "'" + href + "' is outside the doc repo");
        }
        String file = locator.file(address, element, ResolveRule.MISSING_FILE);
        route.add(new Reference(
                isForeign(element) ? Reference.Kind.IMAGE : Reference.Kind.CODEREF,
                Unit.ofFile(file),
                element.origin()));
        Element content = isForeign(element) || "xml".equals(element.attribute("parse"))
                ? xml(address, element)
                : Vocabulary.create(
                        "text",
                        element.origin(),
                        List.of(new Text(lines(read(file, element), address.fragment(), element))));
        content.walk(budget::spend);
        return content.withReferences(route);
    }

    private Element xml(Address address, Element at) throws Fault {
        Element root = locator.document(address, "xml", at).root().orElseThrow();
        List<Element> named = root.find(
                element -> address.fragment().isEmpty() || address.fragment().equals(element.attribute("id")));
        if (named.isEmpty()) {
            throw new Fault(
                    ResolveRule.MISSING_TARGET, at, "'" + address.file() + "' has no '" + address.fragment() + "'");
        }
        return named.get(0);
    }

    private String read(String file, Element at) throws Fault {
        Matcher named = CHARSET.matcher(at.attribute("format", ""));
        String charset = at.attribute("encoding", named.matches() ? named.group(1) : "");
        try {
            byte[] bytes = locator.documents().sources().read(file);
            if (StandIn.is(bytes)) {
                throw new Fault(List.of(StandIn.fault(file, bytes)));
            }
            if (bytes.length > Limits.TEXT) {
                throw new Fault(
                        SourceRule.LIMIT_EXCEEDED,
                        at,
                        "'" + file + "' is past the limit of " + (Limits.TEXT >> 20) + " MB");
            }
            return (charset.isEmpty() ? SourceText.decode(bytes) : SourceText.decode(bytes, charset)).text();
        } catch (IOException e) {
            throw new Fault(SourceRule.UNREADABLE_FILE, at, "'" + file + "' cannot be read: " + e.getMessage());
        } catch (SourceText.Undecodable e) {
            throw new Fault(List.of(Message.of(
                    SourceRule.WRONG_ENCODING,
                    at.location(),
                    "in '" + file + "', " + e.getMessage(),
                    "Save that file as UTF-8, or name its encoding here: format=\"txt; charset=windows-1252\".")));
        }
    }

    /** {@code line-range(2,5)} counts lines from 1; {@code line=1,5} counts the gaps between them (RFC 5147). */
    private static String lines(String text, String fragment, Element at) throws Fault {
        List<String> lines = text.lines().toList();
        int from = 0;
        int to = lines.size();
        Matcher range = LINE_RANGE.matcher(fragment);
        Matcher positions = LINE_POSITIONS.matcher(fragment);
        Matcher tokens = TOKENS.matcher(fragment);
        if (range.matches()) {
            from = Math.max(0, Integer.parseInt(range.group(1)) - 1);
            to = range.group(2) == null ? to : Math.min(to, Integer.parseInt(range.group(2)));
        } else if (positions.matches()) {
            from = positions.group(1).isEmpty() ? 0 : Integer.parseInt(positions.group(1));
            to = positions.group(2).isEmpty() ? to : Math.min(to, Integer.parseInt(positions.group(2)));
        } else if (tokens.matches()) {
            from = tokens.group(1).isEmpty() ? 0 : lineWith(tokens.group(1), lines, 0, at) + 1;
            to = tokens.group(2) == null || tokens.group(2).isEmpty() ? to : lineWith(tokens.group(2), lines, from, at);
        } else if (!fragment.isEmpty()) {
            throw noLines("'#" + fragment + "' is no range of lines", at);
        }
        if (from >= to && !fragment.isEmpty()) {
            throw noLines("'#" + fragment + "' selects none of the file's " + lines.size() + " lines", at);
        }
        return String.join("\n", lines.subList(from, to));
    }

    private static int lineWith(String token, List<String> lines, int from, Element at) throws Fault {
        return IntStream.range(from, lines.size())
                .filter(i -> lines.get(i).contains(token))
                .findFirst()
                .orElseThrow(() -> noLines("no line holds the token '" + token + "'", at));
    }

    private static Fault noLines(String text, Element at) {
        return new Fault(List.of(Message.of(
                ResolveRule.MISSING_TARGET,
                at.location(),
                text,
                "Select lines that the file has, with #line-range(FIRST,LAST) or #token=BEFORE,AFTER.")));
    }
}
