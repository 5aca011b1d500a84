package dev.inlay.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's characters, with what is needed to write it back as it was saved. The one place where bytes become text.
 *
 * @param text without the byte-order mark, and with its line ends untouched
 */
public record SourceText(String text, Charset charset, boolean byteOrderMark) {
    private static final char MARK = '\uFEFF';
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
    private static final int DECLARATION_BYTES = 400;

    /** Bytes that do not fit their encoding. */
    public static final class Undecodable extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final int line;
        private final String what;

        Undecodable(int line, String what) {
            super(what);
            this.line = line;
            this.what = what;
        }

        /** The message for the file that held them. */
        public Message in(String file) {
            return Message.of(SourceRule.WRONG_ENCODING, new Location(file, line, 1), what);
        }
    }

    /**
     * Decodes by the byte-order mark, else the XML declaration, else as UTF-8.
     *
     * @throws Undecodable rather than guess a code page
     */
    public static SourceText decode(byte[] bytes) {
        return decode(bytes, detect(bytes));
    }

    /** Decodes with a charset that the user named. */
    public static SourceText decode(byte[] bytes, String charset) {
        return decode(bytes, charset(charset));
    }

    private static SourceText decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            Charset wider = charset.name().equals("Shift_JIS") ? charset("windows-31j") : charset;
            if (!wider.equals(charset)) {
                return decode(bytes, wider);
            }
            verify(bytes, charset);
        }
        boolean marked = !text.isEmpty() && text.charAt(0) == MARK;
        return new SourceText(marked ? text.substring(1) : text, charset, marked);
    }

    private static void verify(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length + 1);
        if (decoder.decode(in, out, true).isError()) {
            int line = 1 + (int) out.flip().chars().filter(c -> c == '\n').count();
            String value = HexFormat.of().withUpperCase().toHexDigits(in.get());
            throw new Undecodable(line, "the byte 0x" + value + " is not valid in the encoding " + charset.name());
        }
    }

    private static Charset detect(byte[] bytes) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
                return UTF_16LE;
            }
            if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
                return UTF_16BE;
            }
        }
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1));
        // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
        return declared.lookingAt() && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                ? charset(declared.group(1))
                : UTF_8;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new Undecodable(1, "the encoding '" + name + "' is unknown");
        }
    }

    /** Other XML text, saved as this was. What the encoding lacks becomes a character reference. */
    public byte[] encode(String other) {
        var encoder = charset.newEncoder();
        StringBuilder out = new StringBuilder(byteOrderMark ? String.valueOf(MARK) : "");
        if (encoder.canEncode(other)) {
            out.append(other);
        } else {
            other.codePoints()
                    .mapToObj(c -> encoder.canEncode(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
                    .forEach(out::append);
        }
        return out.toString().getBytes(charset);
    }

    /** The text of a file of Java properties, which is in that format's own encoding where it is not in Unicode. */
    public static String decodeOrLatin1(byte[] bytes) {
        try {
            return decode(bytes).text();
        } catch (Undecodable notUnicode) {
            return new String(bytes, ISO_8859_1);
        }
    }
}
