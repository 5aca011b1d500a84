package dev.inlay.publish.pdf.font;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.publish.media.FontFace;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.publish.xslt.Stylesheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fonts of one PDF. The families {@code text} and {@code code} are the bundled ones or those that the settings
 * name; a character that they lack takes a font from the doc repo or the machine, as its language prefers.
 */
public final class Fonts {
    public static final String TEXT = "text";
    public static final String CODE = "code";
    /** Starts the address under which the formatter asks for a font. */
    public static final String SCHEME = "font:/";

    private static final String BUNDLED = "/com/formdev/flatlaf/fonts/";
    /** Drawings name these, and FOP falls back on {@code any}; left alone, each would be a font that is not embedded. */
    private static final Map<String, List<String>> ALIASES = Map.of(
            TEXT,
            List.of("any", "sans-serif", "SansSerif", "serif", "Helvetica", "Times", "Times Roman", "Times-Roman"),
            CODE,
            List.of("monospace", "Monospaced", "Courier"));

    private static final List<String> GENERAL = List.of("Noto Sans", "DejaVu Sans", "Segoe UI", "Arial Unicode MS");
    private static final Map<String, List<String>> EAST_ASIAN = Map.of(
            "ja", List.of("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Hiragino Sans", "Meiryo", "IPAexGothic"),
            "ko", List.of("Noto Sans CJK KR", "Noto Sans KR", "Malgun Gothic", "Apple SD Gothic Neo"),
            "zh", List.of("Noto Sans CJK SC", "Noto Sans SC", "Microsoft YaHei", "PingFang SC"),
            "zh-Hant", List.of("Noto Sans CJK TC", "Noto Sans TC", "Microsoft JhengHei", "PingFang TC"));
    private static final int FIRST_EAST_ASIAN = 0x2E80;

    private final Map<String, List<FontFace>> families = new LinkedHashMap<>();
    private final Map<String, Optional<String>> fallbacks = new HashMap<>();
    private final Map<String, BitSet> common = new HashMap<>();
    private final List<FontFace> own = new ArrayList<>();
    private final Supplier<List<FontFace>> machine;
    private @Nullable List<FontFace> installed;

    public Fonts(
            PublishSettings settings, MediaFiles files, Supplier<List<FontFace>> machine, Consumer<Message> messages) {
        this.machine = machine;
        for (String path : settings.files("font-files")) {
            if (!own.addAll(FontFace.read(files.read(path)))) {
                messages.accept(Message.of(
                        PublishRule.MISSING_FONT,
                        settings.location("font-files"),
                        path + " is not a TrueType or OpenType font that may be embedded"));
            }
        }
        List<FontFace> text =
                bundled("roboto/Roboto-", "Regular", "Italic", "Medium", "MediumItalic", "Bold", "BoldItalic");
        List<FontFace> code = bundled("jetbrains_mono/JetBrainsMono-", "Regular", "Italic", "Bold", "BoldItalic");
        own.addAll(text);
        own.addAll(code);
        families.put(TEXT, named(settings, "font", messages).orElse(text));
        families.put(CODE, named(settings, "code-font", messages).orElse(code));
    }

    /** The characters that every weight and slant of a family has. */
    public BitSet glyphs(String family) {
        return common.computeIfAbsent(family, name -> {
            BitSet all = new BitSet();
            all.set(0, Character.MAX_CODE_POINT);
            requireNonNull(families.get(name)).forEach(face -> all.and(face.glyphs()));
            return all;
        });
    }

    /** The family to set a character in that {@code text} or {@code code} lacks; empty if no font has it. */
    public Optional<String> fallback(int codePoint, String language) {
        String variant = codePoint < FIRST_EAST_ASIAN ? "" : Labels.name(language);
        return fallbacks.computeIfAbsent(codePoint + variant, unused -> {
            List<String> preferred = codePoint < FIRST_EAST_ASIAN
                    ? GENERAL
                    : EAST_ASIAN.getOrDefault(variant, EAST_ASIAN.getOrDefault("ja", GENERAL));
            return choose(own, codePoint, List.of()).or(() -> choose(installed(), codePoint, preferred));
        });
    }

    /** The width of a character in ems, in the font that will set it: the wider of upright and italic. */
    public double advance(int codePoint, String family, boolean bold, String language) {
        List<FontFace> faces = requireNonNull(families.get(family));
        if (!faces.stream().allMatch(face -> face.has(codePoint))) {
            faces = fallback(codePoint, language).map(families::get).orElse(List.of());
        }
        if (faces.isEmpty()) {
            return 1;
        }
        int weight = bold ? 700 : 400;
        return Math.max(
                nearest(faces, weight, false).advances().applyAsDouble(codePoint),
                nearest(faces, weight, true).advances().applyAsDouble(codePoint));
    }

    /** The language under which FOP finds a font's rules for joining letters. It files DejaVu's default rules under Kurdish. */
    public String shapingLanguage(String family) {
        return families.getOrDefault(family, List.of()).stream()
                        .anyMatch(face -> face.family().startsWith("DejaVu"))
                ? "*"
                : "none";
    }

    /** The fonts in use; {@link #configuration()} names each by its place here. */
    public List<FontFace> faces() {
        return families.values().stream().flatMap(List::stream).toList();
    }

    /** The {@code fonts} element of FOP's configuration. */
    public Tag configuration() {
        Tag fonts = new Tag("fonts");
        int number = 0;
        for (Map.Entry<String, List<FontFace>> family : families.entrySet()) {
            for (FontFace face : family.getValue()) {
                Tag font = new Tag("font")
                        .set("embed-url", Fonts.SCHEME + number++)
                        .set("checksum", face.checksum());
                for (String name : Stream.concat(
                                Stream.of(family.getKey()), ALIASES.getOrDefault(family.getKey(), List.of()).stream())
                        .toList()) {
                    for (int weight : new int[] {400, 500, 700}) {
                        for (boolean italic : new boolean[] {false, true}) {
                            // A family without a medium weight sets headings in bold.
                            if (nearest(family.getValue(), weight == 500 ? 560 : weight, italic)
                                    .equals(face)) {
                                font.child("font-triplet")
                                        .set("name", name)
                                        .set("weight", weight)
                                        .set("style", italic ? "italic" : "normal");
                            }
                        }
                    }
                }
                if (!font.children().isEmpty()) {
                    fonts.add(font);
                }
            }
        }
        return fonts;
    }

    private Optional<String> choose(List<FontFace> among, int codePoint, List<String> preferred) {
        return among.stream()
                .filter(face -> face.has(codePoint))
                .min(Comparator.comparingInt((FontFace face) -> rank(face.family(), preferred))
                        .thenComparingInt(face -> face.distance(400, false)))
                .map(regular -> {
                    FontFace bold = nearest(
                            among.stream()
                                    .filter(face -> face.family().equals(regular.family()) && face.has(codePoint))
                                    .toList(),
                            700,
                            false);
                    String name =
                            "fallback" + Integer.toHexString(regular.checksum()) + Integer.toHexString(bold.checksum());
                    families.putIfAbsent(name, bold.equals(regular) ? List.of(regular) : List.of(regular, bold));
                    return name;
                });
    }

    /** The preferred families in their order, then Noto Sans, then any other. */
    private static int rank(String family, List<String> preferred) {
        if (preferred.contains(family)) {
            return preferred.indexOf(family);
        }
        return preferred.size() + (family.startsWith("Noto Sans") ? 0 : 1);
    }

    private Optional<List<FontFace>> named(PublishSettings settings, String setting, Consumer<Message> messages) {
        String name = settings.get(setting);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Predicate<FontFace> wanted = face -> face.family().equalsIgnoreCase(name);
        List<FontFace> found = (own.stream().anyMatch(wanted) ? own : installed())
                .stream().filter(wanted).toList();
        if (found.isEmpty()) {
            messages.accept(Message.of(
                    PublishRule.MISSING_FONT,
                    settings.location(setting),
                    "the font " + name + " is neither in font-files nor installed, so the PDF uses the default"));
            return Optional.empty();
        }
        return Optional.of(Stream.of(false, true)
                .flatMap(italic -> Stream.of(400, 560, 700).map(weight -> nearest(found, weight, italic)))
                .distinct()
                .toList());
    }

    private List<FontFace> installed() {
        if (installed == null) {
            installed = machine.get();
        }
        return installed;
    }

    private static FontFace nearest(List<FontFace> faces, int weight, boolean italic) {
        return Collections.min(faces, Comparator.comparingInt(face -> face.distance(weight, italic)));
    }

    private static List<FontFace> bundled(String prefix, String... styles) {
        return Stream.of(styles)
                .flatMap(style -> FontFace.read(Stylesheet.resource(BUNDLED + prefix + style + ".ttf")).stream())
                .toList();
    }
}
