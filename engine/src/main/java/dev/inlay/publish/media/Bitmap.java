package dev.inlay.publish.media;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture of pixels, known by its content and not by its name. */
public record Bitmap(String format, int width, int height) {
    private static final long MOST_PIXELS = 64_000_000;
    private static final long PNG_START = 0x89504E470D0A1A0AL;
    private static final int PNG_END = 0x49454E44;
    private static final int PNG_CHUNK = 12;
    private static final int PNG_DEPTH = 24;
    private static final int PNG_COLOR = 25;
    private static final int PNG_INTERLACE = 28;

    /** Empty if the JDK cannot read it, or it is too large to decode. */
    static Optional<Bitmap> of(byte[] bytes) {
        return isCutShort(bytes)
                ? Optional.empty()
                : read(
                                bytes,
                                reader -> new Bitmap(
                                        reader.getFormatName().toLowerCase(Locale.ROOT),
                                        reader.getWidth(0),
                                        reader.getHeight(0)))
                        .filter(found -> found.width > 0
                                && found.height > 0
                                && (long) found.width * found.height <= MOST_PIXELS);
    }

    /** The picture as a JPEG or a plain PNG, which a PDF holds as it is. */
    public static Optional<byte[]> portable(byte[] bytes) {
        return of(bytes).flatMap(bitmap -> {
            boolean plainPng = bitmap.format.equals("png")
                    && bytes[PNG_INTERLACE] == 0
                    && (bytes[PNG_DEPTH] == 8 || (bytes[PNG_DEPTH] < 8 && bytes[PNG_COLOR] == 3));
            return plainPng || bitmap.format.equals("jpeg") ? Optional.of(bytes) : png(bytes);
        });
    }

    static Optional<byte[]> png(byte[] bytes) {
        return of(bytes)
                .flatMap(bitmap -> read(bytes, reader -> {
                    BufferedImage source = reader.read(0);
                    BufferedImage plain = new BufferedImage(
                            bitmap.width,
                            bitmap.height,
                            source.getColorModel().hasAlpha()
                                    ? BufferedImage.TYPE_INT_ARGB
                                    : BufferedImage.TYPE_INT_RGB);
                    int[] row = new int[bitmap.width];
                    for (int y = 0; y < bitmap.height; y++) {
                        plain.setRGB(
                                0,
                                y,
                                row.length,
                                1,
                                source.getRGB(0, y, row.length, 1, row, 0, row.length),
                                0,
                                row.length);
                    }
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                        ImageIO.write(plain, "png", stream);
                    }
                    return out.toByteArray();
                }));
    }

    /** Whether it is a PNG whose chunks never reach its end mark. FOP would print a stack trace for it. */
    private static boolean isCutShort(byte[] bytes) {
        ByteBuffer png = ByteBuffer.wrap(bytes);
        if (bytes.length < Long.BYTES || png.getLong(0) != PNG_START) {
            return false;
        }
        for (long at = Long.BYTES;
                at + PNG_CHUNK <= bytes.length;
                at += PNG_CHUNK + Integer.toUnsignedLong(png.getInt((int) at))) {
            if (png.getInt((int) at + Integer.BYTES) == PNG_END) {
                return false;
            }
        }
        return true;
    }

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private static <T> Optional<T> read(byte[] bytes, Reading<T> reading) {
        try (MemoryCacheImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return Optional.of(reading.from(reader));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException damaged) {
            // The JDK's decoders answer a damaged file with exceptions of every kind.
            return Optional.empty();
        }
    }
}
