package dev.inlay.publish.pdf;

import dev.inlay.publish.pdf.font.Fonts;
import dev.inlay.publish.settings.PageSize;
import dev.inlay.publish.tree.Lengths;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a book's content within its margins, which a formatter does not: sizes pictures, code and table columns, and
 * says where a word may break. The indents and type sizes here are those of the PDF stylesheets.
 */
final class Fitting {
    static final char BREAK = '\u200B';
    static final char HYPHEN = '\u00AD';
    static final double TEXT_SIZE = 9.8;
    static final double CELL_PADDING = 11;
    private static final double CODE_SIZE = 8;
    private static final double SMALLEST_CODE = 6.2;
    private static final double SMALLEST_DRAWN = 4.2;

    private static final double NARROWEST = 16;
    private static final int LONG_WORD = 16;
    private static final int LINES_KEPT = 10;
    private static final double TALL = 48;
    private static final double FRAME = 14;
    /** By the level of the topic. */
    private static final List<Integer> TITLE_SIZES = List.of(24, 16, 14, 12);

    private static final Pattern OPTION = Pattern.compile("-{1,2}\\w+");
    private static final Set<String> CODE = Set.copyOf(
            Tokens.of(
                    "pre codeph tt filepath userinput systemoutput msgph synph cmdname apiname option parmname markupname syntaxdiagram"));
    /** Tags whose words are never hyphenated. */
    private static final Set<String> NAMES =
            Set.copyOf(Tokens.of("title heading keyword uicontrol wintitle varname var tm cover index toc running dt"));

    private static final Map<String, Double> INDENTS = Map.ofEntries(
            Map.entry("li", 20.0),
            Map.entry("dd", 16.0),
            Map.entry("note", 22.0),
            Map.entry("lq", 30.0),
            Map.entry("pre", 14.0),
            Map.entry("syntaxdiagram", 28.0),
            Map.entry("link", 12.0),
            Map.entry("fig", 14.0),
            Map.entry("toc-entry", 90.0),
            Map.entry("index-term", 24.0));

    /**
     * The room at a place, and what is set there.
     *
     * @param whole the width between the margins, or of the table cell
     * @param scale the product of the {@code scale} attributes around it
     */
    private record Room(
            double width,
            double whole,
            double size,
            double scale,
            TextWidths.Type type,
            boolean prose,
            boolean wraps) {}

    private final PageSize page;
    private final TextWidths widths;
    private final Hyphens hyphens = new Hyphens();
    private double run;
    private int letters;
    private boolean tallLine;

    Fitting(PageSize page, Fonts fonts) {
        this.page = page;
        this.widths = new TextWidths(fonts);
    }

    static boolean isCode(Tag tag) {
        return CODE.contains(tag.name());
    }

    void fit(Tag book, String language) {
        fit(
                book,
                new Room(
                        page.textWidth(),
                        page.textWidth(),
                        TEXT_SIZE,
                        1,
                        new TextWidths.Type(false, false, 1, language),
                        true,
                        true));
    }

    private void fit(Tag tag, Room outer) {
        if (tag.is("image") || tag.is("drawing")) {
            picture(tag, outer.width());
            return;
        }
        Room room = inside(tag, outer);
        if (tag.is("tgroup")) {
            table(tag, room);
            return;
        }
        boolean block = tag.isBlock();
        boolean outerTall = tallLine;
        tallLine &= !block;
        run = block || tag.is("br") ? 0 : run;
        List<Object> children = tag.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Tag inner) {
                double before = run;
                fit(inner, room);
                if ((inner.is("image") || inner.is("drawing"))
                        && before > 0
                        && run > room.width()
                        && !inner.has("placement")) {
                    children.add(i++, String.valueOf(BREAK));
                    run -= before;
                }
            } else if (room.wraps()) {
                String text = (String) children.get(i);
                children.set(
                        i,
                        breakable(
                                room.prose() ? hyphens.insert(text, room.type().language()) : text, room));
            }
        }
        if (!block
                && isCode(tag)
                && !children.isEmpty()
                && children.get(0) instanceof String text
                && text.startsWith("-")) {
            holdOption(children, text);
        }
        if (block) {
            // A formatter never leaves one line alone on a page, even where two lines of pictures cannot fit one.
            if (tallLine) {
                tag.set("orphans", 1).set("widows", 1);
            }
            tallLine = outerTall;
            run = 0;
        }
    }

    private Room inside(Tag tag, Room outer) {
        double whole = tag.is("division") && tag.has("landscape") ? page.height() - 2 * page.margin() : outer.whole();
        double width = tag.has("expanse") || tag.is("division") ? whole : outer.width();
        width -= INDENTS.getOrDefault(tag.name(), 0.0);
        if (tag.is("lines") && tag.has("frame")) {
            width -= FRAME;
        }
        width = Math.max(NARROWEST, tag.is("index") ? width / 2 - 10 : width);
        double scale = Lengths.count(tag.get("scale"), 100) / 100.0;
        TextWidths.Type type = outer.type().inside(tag);
        double size = tag.is("pre")
                ? code(tag, scale * Math.min(CODE_SIZE * outer.scale(), outer.size()), width, type)
                : scale * size(tag, outer);
        return new Room(
                width,
                whole,
                size,
                scale * outer.scale(),
                type,
                outer.prose() && !isCode(tag) && !NAMES.contains(tag.name()),
                tag.is("fn") || (outer.wraps() && !tag.has("nowrap")));
    }

    /** A line must not end between an option's dashes and its name. */
    private static void holdOption(List<Object> children, String text) {
        Matcher option = OPTION.matcher(text);
        if (option.lookingAt()) {
            children.set(0, text.substring(option.end()));
            children.add(0, new Tag("unbroken").add(option.group()));
        }
    }

    private static double size(Tag tag, Room outer) {
        return switch (tag.name()) {
            case "cover" -> 30;
            case "topic" -> {
                int level = Lengths.count(tag.get("level"), 1);
                tag.first("title")
                        .ifPresent(title ->
                                title.set("size", TITLE_SIZES.get(Math.min(level, TITLE_SIZES.size()) - 1)));
                yield outer.size();
            }
            case "title" -> Lengths.count(tag.get("size"), 11);

            default -> outer.size();
        };
    }

    /** Code shrinks until its longest line fits. If that would make it too small, it wraps instead. */
    private double code(Tag pre, double largest, double width, TextWidths.Type type) {
        StringBuilder text = new StringBuilder();
        gather(pre, text);
        double longest = 0;
        double line = 0;
        int lines = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            lines += c == '\n' ? 1 : 0;
            line = c == '\n' ? 0 : line + widths.of(text, i, type);
            longest = Math.max(longest, line);
        }
        double fitting = Math.floor(10 * width / Math.max(1, longest)) / 10;
        boolean fits = fitting >= Math.min(largest, isDrawn(text) ? SMALLEST_DRAWN : SMALLEST_CODE);
        double size = Math.min(largest, fits ? fitting : 7);
        pre.set("size", Lengths.number(size)).set("nowrap", fits).set("keep", lines <= LINES_KEPT);
        return size;
    }

    /** All that takes room in the lines of a tag, marks and flags too. */
    private static void gather(Tag tag, StringBuilder out) {
        for (Object child : tag.children()) {
            if (!(child instanceof Tag inner)) {
                out.append(child);
            } else if (!inner.is("fn") && inner.namespace().isEmpty()) {
                gather(inner, out);
            }
        }
    }

    /** A table drawn with characters cannot be read once it wraps. */
    private static boolean isDrawn(StringBuilder code) {
        return code.indexOf("--+--") >= 0 || code.indexOf("──") >= 0;
    }

    private void table(Tag group, Room room) {
        ColumnWidths columns = new ColumnWidths(group, room.width(), room.scale(), room.type(), widths);
        group.set("size", Lengths.number(columns.size()));
        for (Tag section : group.tags()) {
            for (Tag row : section.tags("row")) {
                for (Tag cell : row.tags("entry")) {
                    double width = cell.has("rotate")
                            ? Lengths.points(cell.get("rotate"))
                            : columns.width(cell) - CELL_PADDING;
                    fit(
                            cell,
                            new Room(
                                    width,
                                    width,
                                    columns.size(),
                                    room.scale(),
                                    room.type().inside(section).inside(row),
                                    room.prose() && !cell.has("scope"),
                                    true));
                }
            }
        }
    }

    private void picture(Tag tag, double room) {
        double width = Lengths.points(tag.get("width"));
        double height = Lengths.points(tag.get("height"));
        double scale = Math.min(
                tag.has("scalefit") ? Double.MAX_VALUE : 1,
                Math.min(
                        room / width,
                        (room > page.textWidth() ? 0.8 * page.textWidth() : page.pictureHeight()) / height));
        tag.set("width", Lengths.number(width * scale) + "pt").set("height", Lengths.number(height * scale) + "pt");
        run = tag.has("placement") ? 0 : run + width * scale;
        tallLine |= !tag.has("placement") && height * scale > TALL;
    }

    /** A long name may break after its punctuation, and any word where it would cross the margin. */
    private String breakable(String text, Room room) {
        StringBuilder out = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            double advance = widths.of(text, i, room.type()) * room.size();
            boolean free = c == ' ' || c == '\n' || c == HYPHEN || (c >= 0x2E80 && c < 0xD800);
            boolean soft = !free
                    && letters >= LONG_WORD
                    && i > 0
                    && "/_.,=(&?|\\:;".indexOf(text.charAt(i - 1)) >= 0
                    && Character.isLetter(c);
            if (soft || (!free && run > 0 && run + advance > room.width() && !Character.isLowSurrogate(c))) {
                out = out == null ? new StringBuilder().append(text, 0, i) : out;
                out.append(BREAK);
                run = 0;
            }
            // Unicode allows no break at a space before closing punctuation, or after an opening bracket.
            boolean held = c == ' '
                    && ((i + 1 < text.length() && ")]},.;:!?/".indexOf(text.charAt(i + 1)) >= 0)
                            || (i > 0 && "([{".indexOf(text.charAt(i - 1)) >= 0));
            if (!free || held) {
                run += advance;
            } else if (c == ' ' && room.type().code()) {
                // Wrapped code carries its spaces on to the next line.
                run = (letters == 0 ? run : 0) + advance;
            } else {
                run = 0;
            }
            letters = free ? 0 : letters + 1;
            if (out != null) {
                out.append(c);
            }
        }
        return out == null ? text : out.toString();
    }
}
