package dev.inlay.publish.media;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * One TrueType or OpenType font that may be embedded. Only a few small tables are read: font libraries decode every
 * outline, which takes seconds for each East Asian font of a machine.
 *
 * @param checksum changes with the font's content
 * @param bytes gives it as a file of its own, even if it came in a collection
 * @param advances gives the width of a character, in ems
 */
public record FontFace(
        String family,
        int weight,
        boolean italic,
        BitSet glyphs,
        int checksum,
        Supplier<byte[]> bytes,
        IntToDoubleFunction advances) {
    private static final int COLLECTION = 0x74746366;
    private static final int NOT_TO_EMBED = 2;
    private static final int WINDOWS = 3;
    private static final int ENGLISH = 0x409;

    public static List<FontFace> read(byte[] file) {
        return read(ByteBuffer.wrap(file));
    }

    /** The fonts in a file; none if it is damaged or of another kind. */
    public static List<FontFace> read(ByteBuffer file) {
        List<FontFace> faces = new ArrayList<>();
        try {
            boolean collection = file.getInt(0) == COLLECTION;
            for (int i = 0; i < (collection ? Math.min(file.getInt(8), 256) : 1); i++) {
                read(file, collection ? file.getInt(12 + 4 * i) : 0).ifPresent(faces::add);
            }
            return faces;
        } catch (IndexOutOfBoundsException damaged) {
            return List.of();
        }
    }

    public boolean has(int codePoint) {
        return glyphs.get(codePoint);
    }

    /** How far it is from a weight and a slant. */
    public int distance(int wantedWeight, boolean wantedItalic) {
        return Math.abs(weight - wantedWeight) + (italic == wantedItalic ? 0 : 1000);
    }

    private static Optional<FontFace> read(ByteBuffer file, int directory) {
        Map<String, Integer> tables = new HashMap<>();
        int count = file.getChar(directory + 4);
        int checksum = 0;
        for (int i = 0, at = directory + 12; i < count; i++, at += 16) {
            tables.put(text(file, at, 4, StandardCharsets.ISO_8859_1), file.getInt(at + 8));
            checksum = 31 * checksum + file.getInt(at + 4);
        }
        Integer metrics = tables.get("OS/2");
        Integer names = tables.get("name");
        Integer map = tables.get("cmap");
        if (metrics == null
                || names == null
                || map == null
                || !(tables.containsKey("glyf") || tables.containsKey("CFF "))
                || (file.getChar(metrics + 8) & 0xF) == NOT_TO_EMBED) {
            return Optional.empty();
        }
        return Optional.of(new FontFace(
                family(file, names),
                file.getChar(metrics + 4),
                (file.getChar(metrics + 62) & 1) != 0,
                glyphs(file, map),
                checksum,
                () -> {
                    // FOP cannot read an OpenType collection. Offsets count from the file's start, so the font's
                    // directory can move there.
                    byte[] own = new byte[file.capacity()];
                    file.get(0, own).get(directory, own, 0, 12 + 16 * count);
                    return own;
                },
                codePoint -> advance(file, tables, glyph(file, map, codePoint))));
    }

    /** The typographic family (name 16), else the family (name 1). */
    private static String family(ByteBuffer file, int table) {
        Map<Integer, String> names = new HashMap<>();
        for (int i = 0, at = table + 6; i < file.getChar(table + 2); i++, at += 12) {
            int id = file.getChar(at + 6);
            if (file.getChar(at) == WINDOWS
                    && (id == 1 || id == 16)
                    && (file.getChar(at + 4) == ENGLISH || !names.containsKey(id))) {
                names.put(
                        id,
                        text(
                                file,
                                table + file.getChar(table + 4) + file.getChar(at + 10),
                                file.getChar(at + 8),
                                StandardCharsets.UTF_16BE));
            }
        }
        return names.getOrDefault(16, names.getOrDefault(1, ""));
    }

    /** From the Unicode character maps that FOP reads: formats 4 and 12. */
    private static BitSet glyphs(ByteBuffer file, int table) {
        BitSet glyphs = new BitSet();
        for (int at : characterMaps(file, table)) {
            if (file.getChar(at) == 12) {
                for (int group = 0; group < file.getInt(at + 12); group++) {
                    glyphs.set(
                            file.getInt(at + 16 + 12 * group),
                            Math.min(Character.MAX_CODE_POINT, file.getInt(at + 20 + 12 * group)) + 1);
                }
            } else if (file.getChar(at) == 4) {
                segments(file, at, glyphs);
            }
        }
        return glyphs;
    }

    private static void segments(ByteBuffer file, int table, BitSet glyphs) {
        int size = file.getChar(table + 6);
        int done = 0;
        for (int at = table + 14; at < table + 14 + size; at += 2) {
            int start = file.getChar(at + size + 2);
            for (int c = Math.max(start, done); c <= file.getChar(at) && c < 0xFFFF; done = ++c) {
                if (glyphInSegment(file, at, size, c) != 0) {
                    glyphs.set(c);
                }
            }
        }
    }

    /** From the horizontal metrics. A damaged font gives a whole em, which is enough for nearly any glyph. */
    private static double advance(ByteBuffer file, Map<String, Integer> tables, int glyph) {
        Integer head = tables.get("head");
        Integer header = tables.get("hhea");
        Integer metrics = tables.get("hmtx");
        if (head == null || header == null || metrics == null) {
            return 1;
        }
        try {
            int last = file.getChar(header + 34) - 1;
            return file.getChar(metrics + 4 * Math.max(0, Math.min(glyph, last)))
                    / (double) Math.max(1, file.getChar(head + 18));
        } catch (IndexOutOfBoundsException damaged) {
            return 1;
        }
    }

    /** The glyph of one character, from the same maps as {@link #glyphs(ByteBuffer, int)}; 0 if there is none. */
    private static int glyph(ByteBuffer file, int table, int c) {
        for (int at : characterMaps(file, table)) {
            if (file.getChar(at) == 12) {
                for (int group = at + 16; group < at + 16 + 12 * file.getInt(at + 12); group += 12) {
                    if (c >= file.getInt(group) && c <= file.getInt(group + 4)) {
                        return file.getInt(group + 8) + c - file.getInt(group);
                    }
                }
            } else if (file.getChar(at) == 4) {
                int size = file.getChar(at + 6);
                for (int segment = at + 14; segment < at + 14 + size; segment += 2) {
                    if (c >= file.getChar(segment + size + 2) && c <= file.getChar(segment) && c < 0xFFFF) {
                        return glyphInSegment(file, segment, size, c);
                    }
                }
            }
        }
        return 0;
    }

    /** @param at where the segment's last character is listed; its other values follow at steps of the size */
    private static int glyphInSegment(ByteBuffer file, int at, int size, int c) {
        int offset = file.getChar(at + 3 * size + 2);
        int glyph = offset == 0 ? c : file.getChar(at + 3 * size + 2 + offset + 2 * (c - file.getChar(at + size + 2)));
        return offset != 0 && glyph == 0 ? 0 : (glyph + file.getChar(at + 2 * size + 2)) & 0xFFFF;
    }

    private static List<Integer> characterMaps(ByteBuffer file, int table) {
        List<Integer> maps = new ArrayList<>();
        for (int i = 0, entry = table + 4; i < Math.min(file.getChar(table + 2), 32); i++, entry += 8) {
            if (file.getChar(entry) == WINDOWS && file.getChar(entry + 2) != 0) {
                maps.add(table + file.getInt(entry + 4));
            }
        }
        return maps;
    }

    private static String text(ByteBuffer file, int at, int length, Charset charset) {
        byte[] bytes = new byte[length];
        file.get(at, bytes);
        return new String(bytes, charset);
    }
}
