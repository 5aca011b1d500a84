package dev.inlay.build;

import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.publish.Format;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The names of the output formats, Inlay's and DITA-OT's. */
public final class Formats {
    private static final Map<String, Format> NAMES = new TreeMap<>(Map.of(
            "html",
            Format.HTML,
            "html5",
            Format.HTML,
            "xhtml",
            Format.HTML,
            "pdf",
            Format.PDF,
            "pdf2",
            Format.PDF,
            "dita",
            Format.DITA,
            "chunks",
            Format.CHUNKS));

    private Formats() {}

    public static Format parse(String name) {
        Format format = NAMES.get(name.strip().toLowerCase(Locale.ROOT));
        if (format == null) {
            throw Refusal.wrongCall(
                    "there is no format '" + name + "'",
                    NearMiss.offer(name, NAMES.keySet()) + "The formats are html (or html5), pdf, dita and chunks.");
        }
        return format;
    }

    /** The named formats; HTML and PDF for no names. */
    public static Set<Format> parse(Collection<String> names) {
        return names.isEmpty()
                ? EnumSet.of(Format.HTML, Format.PDF)
                : EnumSet.copyOf(names.stream().map(Formats::parse).toList());
    }
}
