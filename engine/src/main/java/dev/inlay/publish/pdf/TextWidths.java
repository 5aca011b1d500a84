package dev.inlay.publish.pdf;

import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Tokens;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Measures text with the widths of the fonts that will set it. */
final class TextWidths {
    /** Tags that the stylesheets set in a heavier weight. Medium is measured as bold. */
    private static final Set<String> BOLD =
            Set.copyOf(Tokens.of("b strong title heading dt label flag uicontrol wintitle userinput cover toc-entry"));

    private static final double INLINE_CODE = 0.9;
    private static final double RAISED = 0.72;
    /** Kerning can widen a line a little. */
    private static final double KERNING = 1.01;
    /** Widths of the characters below this are kept in arrays. */
    private static final int COMMON = 0x2500;

    /** @param scale the size of the type, relative to that of its block */
    record Type(boolean code, boolean bold, double scale, String language) {
        Type inside(Tag tag) {
            String own = tag.has("lang") ? tag.get("lang") : language;
            if (tag.is("fn")) {
                return new Type(false, false, 1, own);
            }
            double size = tag.is("pre") ? 1 : scale;
            if (tag.is("sup") || tag.is("sub") || tag.is("callout")) {
                size *= RAISED;
            } else if (Fitting.isCode(tag) && !tag.isBlock() && !code) {
                size *= INLINE_CODE;
            }
            boolean heavy = bold
                    || BOLD.contains(tag.name())
                    || tag.has("font-weight")
                    || (tag.is("entry") && tag.has("scope"))
                    || tag.hasClass("dlhead")
                    || tag.hasClass("typeofhazard");
            return new Type(code || Fitting.isCode(tag), heavy, size, own);
        }
    }

    private final Fonts fonts;
    private final double[][] known = new double[4][COMMON];
    private final Map<List<Object>, Double> others = new HashMap<>();

    TextWidths(Fonts fonts) {
        this.fonts = fonts;
        Stream.of(known).forEach(widths -> Arrays.fill(widths, -1));
    }

    /** The width of the character at an index, in ems of its block. The second half of a surrogate pair has none. */
    double of(CharSequence text, int index, Type type) {
        if (Character.isLowSurrogate(text.charAt(index))) {
            return 0;
        }
        int c = Character.codePointAt(text, index);
        if (c >= COMMON) {
            return type.scale * others.computeIfAbsent(List.of(c, type.code, type.bold), key -> measure(c, type));
        }
        int weight = type.bold ? 1 : 0;
        double[] widths = known[type.code ? weight + 2 : weight];
        if (widths[c] < 0) {
            widths[c] = measure(c, type);
        }
        return type.scale * widths[c];
    }

    private double measure(int c, Type type) {
        if (Character.getType(c) == Character.FORMAT || Character.isISOControl(c)) {
            return 0;
        }
        String family = type.code ? Fonts.CODE : Fonts.TEXT;
        double advance = fonts.advance(Glyphs.substitute(c, fonts.glyphs(family)), family, type.bold, type.language);
        return type.code ? advance : advance * KERNING;
    }
}
