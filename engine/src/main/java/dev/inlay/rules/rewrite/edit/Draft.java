package dev.inlay.rules.rewrite.edit;

import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.text.Markup;
import dev.inlay.rules.text.Reading;
import dev.inlay.rules.text.StartTag;
import dev.inlay.source.Element;
import dev.inlay.source.Library;
import dev.inlay.source.Origin;
import dev.inlay.source.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits to source files, made on their text as it was typed, so that no other byte changes. */
public final class Draft {
    private record Splice(int start, int end, String text) {}

    private final Snapshot on;
    private final Map<String, SourceText> sources = new HashMap<>();
    private final Map<String, List<Splice>> splices = new HashMap<>();
    private final Map<Element, StartTag> tags = new LinkedHashMap<>();
    private final Map<String, byte[]> written = new HashMap<>();
    private final Set<String> deleted = new HashSet<>();

    public Draft(Snapshot on) {
        this.on = on;
    }

    public Snapshot on() {
        return on;
    }

    public String source(String file) {
        return sourceText(file).text();
    }

    private SourceText sourceText(String file) {
        return sources.computeIfAbsent(
                file,
                key -> on.units()
                        .text(file)
                        .orElseThrow(() -> Refusal.of(
                                file + " is not text in the encoding that it declares", "Mend its encoding.")));
    }

    /** An element as it was typed. */
    public String text(Element element) {
        Origin origin = typed(element);
        return source(origin.file()).substring(origin.start(), origin.end());
    }

    /** Its start tag, with what this draft has set on it. */
    public StartTag tag(Element element) {
        StartTag changed = tags.get(element);
        return changed != null
                ? changed
                : StartTag.at(source(element.origin().file()), typed(element).start());
    }

    private static Origin typed(Element element) {
        if (element.origin().start() < 0) {
            throw Refusal.of(
                    element + " comes from an entity or from Markdown, so Inlay cannot rewrite it",
                    "Make this edit by hand.");
        }
        return element.origin();
    }

    public void retag(Element element, StartTag tag) {
        tags.put(element, tag);
    }

    public void set(Element element, String attribute, @Nullable String value) {
        tags.put(element, tag(element).with(attribute, value));
    }

    public void replace(Element element, String text) {
        splice(element.origin().file(), typed(element).start(), element.origin().end(), text);
    }

    /** Also takes away the line, if the element had one to itself. */
    public void remove(Element element) {
        splice(
                element.origin().file(),
                typed(element).start() - gapBefore(element).length(),
                element.origin().end(),
                "");
    }

    public void insertAfter(Element element, String text) {
        splice(element.origin().file(), typed(element).end(), element.origin().end(), gapBefore(element) + text);
    }

    public void insertBefore(Element element, String text) {
        splice(element.origin().file(), typed(element).start(), element.origin().start(), text + gapBefore(element));
    }

    /** Adds a last child. */
    public void append(Element parent, String text) {
        List<Element> children = parent.elements().stream()
                .filter(child -> child.origin().start() >= 0)
                .toList();
        if (!children.isEmpty()) {
            insertAfter(children.get(children.size() - 1), text);
            return;
        }
        String whole = text(parent);
        String lead = "\n" + indent(parent);
        replace(
                parent,
                StartTag.at(whole, 0).opened() + Markup.content(whole).stripTrailing() + lead + "  " + text + lead
                        + "</" + parent.name() + ">");
    }

    /** The line end and indentation before a block that starts its line. Space beside a phrase would show. */
    private String gapBefore(Element element) {
        String source = source(element.origin().file());
        int start = typed(element).start();
        int line = source.lastIndexOf('\n', start - 1);
        if (line < 0 || !source.substring(line, start).isBlank() || Reading.isInline(element)) {
            return "";
        }
        return source.substring(line > 0 && source.charAt(line - 1) == '\r' ? line - 1 : line, start);
    }

    /** The indentation of the line on which an element starts. */
    public String indent(Element element) {
        String source = source(element.origin().file());
        int start = typed(element).start();
        return Markup.lead(source.substring(source.lastIndexOf('\n', start - 1) + 1, start + 1));
    }

    public void splice(String file, int start, int end, String text) {
        splices.computeIfAbsent(file, key -> new ArrayList<>()).add(new Splice(start, end, withLineEndsOf(file, text)));
    }

    /** Text with a file's line ends, unless those are mixed. */
    public String withLineEndsOf(String file, String text) {
        String source = source(file);
        String plain = text.replace("\r\n", "\n");
        if (!source.contains("\r\n")) {
            return plain;
        }
        return source.replace("\r\n", "").indexOf('\n') < 0 ? plain.replace("\n", "\r\n") : text;
    }

    /** A new file with the encoding and line ends of another. */
    public void create(String file, String text, String model) {
        written.put(file, sourceText(model).encode(withLineEndsOf(model, text)));
    }

    public void put(String file, byte[] bytes) {
        written.put(file, bytes);
    }

    public void delete(String file) {
        deleted.add(file);
    }

    /** A path that no file has, in any case of its letters. */
    public String freePath(String stem, String extension) {
        Set<String> taken = Stream.concat(on.sources().files().stream(), written.keySet().stream())
                .map(file -> file.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        String dot = extension.isEmpty() ? "" : "." + extension;
        return Stream.iterate(1, n -> n + 1)
                .map(n -> stem + (n == 1 ? "" : "-" + n) + dot)
                .filter(path -> !taken.contains(path.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    /** The doc repo with all these edits. */
    public Snapshot result() {
        return result(UnaryOperator.identity());
    }

    /** The same, with each edited file under the name that the function gives. */
    public Snapshot result(UnaryOperator<String> name) {
        Map<String, List<Splice>> all = new HashMap<>();
        splices.forEach((file, list) -> all.put(file, new ArrayList<>(list)));
        tags.forEach((element, tag) -> {
            Origin origin = element.origin();
            int end = origin.start()
                    + StartTag.at(source(origin.file()), origin.start()).text().length();
            all.computeIfAbsent(origin.file(), key -> new ArrayList<>())
                    .add(new Splice(origin.start(), end, tag.text()));
        });
        Map<String, byte[]> files = new HashMap<>(written);
        all.forEach((file, list) -> files.put(name.apply(file), spliced(file, list)));
        for (String file :
                Stream.concat(files.keySet().stream(), deleted.stream()).toList()) {
            if (file.startsWith(Library.FOLDER)) {
                throw Refusal.of(
                        file + " belongs to a library, which cannot be changed from here",
                        "Nothing was written. Make the change in the library's own doc repo.");
            }
        }
        return on.over(files, deleted);
    }

    private byte[] spliced(String file, List<Splice> list) {
        SourceText source = sourceText(file);
        if (!Arrays.equals(source.encode(source.text()), on.units().bytes(file))) {
            throw Refusal.of(
                    file + " cannot be written back byte for byte in the encoding " + source.charset(),
                    "Save it as UTF-8.");
        }
        list.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Splice splice : list) {
            if (splice.start < done) {
                throw Refusal.of("two of the edits to " + file + " overlap", "Make this edit by hand.");
            }
            text.append(source.text(), done, splice.start).append(splice.text);
            done = splice.end;
        }
        return source.encode(
                text.append(source.text(), done, source.text().length()).toString());
    }
}
