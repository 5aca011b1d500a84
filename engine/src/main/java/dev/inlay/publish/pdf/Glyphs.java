package dev.inlay.publish.pdf;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives every character of a book a font that has it, and reports by script those that no font has. */
final class Glyphs {
    private static final Set<UnicodeScript> EAST_ASIAN = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO);
    private static final int SHOWN = 5;
    private static final int BOX = '□';

    private record Missing(Location first, Set<Integer> codePoints) {}

    private final Fonts fonts;
    private final BitSet text;
    private final BitSet code;
    private final Map<String, Missing> missing = new TreeMap<>();
    private Location place;
    private boolean shaped;

    Glyphs(Fonts fonts, Location map) {
        this.fonts = fonts;
        this.place = map;
        this.text = fonts.glyphs(Fonts.TEXT);
        this.code = fonts.glyphs(Fonts.CODE);
    }

    /** Whether any script needs its letters joined or reordered, which slows FOP down for all text. */
    boolean needsShaping() {
        return shaped;
    }

    void assign(Tag tag, String outerLanguage, boolean inCode) {
        String language = tag.has("lang") ? tag.get("lang") : outerLanguage;
        boolean mono = (inCode && !tag.is("fn")) || Fitting.isCode(tag);
        shaped |= tag.has("dir") && tag.get("dir").equals("rtl");
        place = tag.is("topic") && tag.has("source") ? Location.of(tag.get("source")) : place;
        List<Object> children = tag.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Tag inner) {
                assign(inner, language, mono);
            } else if (!isCovered((String) children.get(i), mono)
                    && (tag.namespace().isEmpty() || tag.name().matches("text|tspan|textPath"))) {
                List<Object> runs = runs((String) children.remove(i), mono, language, tag.namespace());
                children.addAll(i, runs);
                i += runs.size() - 1;
            }
        }
    }

    void report(Consumer<Message> messages) {
        missing.forEach((script, found) -> {
            String examples = found.codePoints().stream()
                    .limit(SHOWN)
                    .map(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
                    .collect(Collectors.joining(", "));
            String font = switch (script) {
                case "CJK" -> "Noto Sans CJK (Debian: fonts-noto-cjk)";
                case "Symbol" -> "Noto Sans Symbols 2 or Noto Emoji";
                default -> "Noto Sans " + script + " (Debian: fonts-noto-core)";
            };
            messages.accept(Message.of(
                    PublishRule.MISSING_GLYPH,
                    found.first(),
                    "no font has " + found.codePoints().size() + " of the "
                            + (script.equals("CJK") ? "Chinese, Japanese or Korean" : script)
                            + " characters in the PDF, such as " + examples,
                    "Install " + font + ", or list a font that has them in font-files on <publish>."));
        });
    }

    private boolean isCovered(String words, boolean mono) {
        BitSet glyphs = mono ? code : text;
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            boolean plain = c == '\n' || (glyphs.get(c) && !isShaped(c));
            if (c == Fitting.BREAK ? mono : !plain) {
                return false;
            }
        }
        return true;
    }

    private List<Object> runs(String words, boolean mono, String language, String namespace) {
        BitSet glyphs = mono ? code : text;
        List<Object> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        String ownFamily = mono ? Fonts.CODE : Fonts.TEXT;
        String family = "";
        for (int c :
                Normalizer.normalize(words, Normalizer.Form.NFC).codePoints().toArray()) {
            shaped |= isShaped(c);
            int shown = substitute(c, glyphs);
            boolean invisible = Character.getType(c) == Character.FORMAT
                    || Character.isISOControl(c)
                    || (c >= 0xFE00 && c <= 0xFE0F);
            if (invisible
                    && shown == c
                    && c != '\n'
                    && c != Fitting.BREAK
                    && c != Fitting.HYPHEN
                    && (c < 0x200C || c > 0x202E || !shaped)) {
                continue;
            }
            String wanted;
            if (c == Fitting.BREAK && mono) {
                // A fixed-width font gives even a zero-width space its full width.
                wanted = Fonts.TEXT;
            } else if (invisible
                    || (shown == ' ' && !run.isEmpty() && Character.isLetter(run.charAt(run.length() - 1)))) {
                wanted = mono ? "" : family;
            } else if (glyphs.get(shown)) {
                wanted = isShaped(shown) ? ownFamily : "";
            } else {
                wanted = fonts.fallback(shown, language).orElse(null);
            }
            if (wanted == null) {
                missing.computeIfAbsent(script(c), script -> new Missing(place, new TreeSet<>()))
                        .codePoints()
                        .add(c);
                shown = BOX;
                wanted = fonts.fallback(BOX, language).orElse("");
            }
            if (!wanted.equals(family)) {
                end(run, family, namespace, runs);
                family = wanted;
            }
            run.appendCodePoint(shown);
        }
        end(run, family, namespace, runs);
        return runs;
    }

    /** A plain hyphen for a non-breaking one, and a plain space for any space that the font lacks. */
    static int substitute(int c, BitSet glyphs) {
        if (c == '\u2011') {
            return '-';
        }
        boolean space = c != '\n' && c != '\u3000' && (Character.isSpaceChar(c) || Character.isWhitespace(c));
        return space && !glyphs.get(c) ? ' ' : c;
    }

    private void end(StringBuilder run, String family, String namespace, List<Object> runs) {
        if (run.isEmpty()) {
            return;
        }
        if (family.isEmpty()) {
            runs.add(run.toString());
        } else if (namespace.isEmpty()) {
            runs.add(new Tag("font")
                    .set("font-family", family)
                    .set("language", fonts.shapingLanguage(family))
                    .add(run.toString()));
        } else {
            runs.add(new Tag("tspan", namespace).set("font-family", family).add(run.toString()));
        }
        run.setLength(0);
    }

    private static boolean isShaped(int c) {
        return (c >= 0x590 && c < 0x10A0)
                || (c >= 0x1780 && c < 0x1800)
                || (c >= 0xFB1D && c < 0xFE00)
                || (c >= 0xFE70 && c < 0xFEFF);
    }

    private static String script(int c) {
        UnicodeScript script = UnicodeScript.of(c);
        if (EAST_ASIAN.contains(script) || (c >= 0x3000 && c < 0x3100) || (c >= 0xFF00 && c < 0xFFF0)) {
            return "CJK";
        }
        return script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED || script == UnicodeScript.UNKNOWN
                ? "Symbol"
                : Stream.of(script.name().split("_", -1))
                        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" "));
    }
}
