package dev.inlay.publish.pdf.font;

import dev.inlay.output.Fingerprint;
import dev.inlay.publish.media.FontFace;
import dev.inlay.source.Address;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The fonts of this machine, found in the usual folders of Linux, macOS and Windows. */
public final class InstalledFonts {
    private static final int DEPTH = 6;

    private InstalledFonts() {}

    /** In the order of their files' paths, so that the same machine makes the same choice. */
    public static List<FontFace> find() {
        return files().flatMap(file -> faces(file).stream()).toList();
    }

    /** Changes when a font is installed, replaced or removed. */
    public static String fingerprint() {
        Fingerprint all = new Fingerprint();
        files().forEach(file -> all.add(
                file + " " + file.toFile().length() + " " + file.toFile().lastModified()));
        return all.toString();
    }

    private static Stream<Path> files() {
        String home = System.getProperty("user.home");
        return Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.fonts",
                        home + "/.local/share/fonts",
                        "/System/Library/Fonts",
                        "/Library/Fonts",
                        home + "/Library/Fonts",
                        System.getenv("WINDIR") + "/Fonts",
                        System.getenv("LOCALAPPDATA") + "/Microsoft/Windows/Fonts")
                .map(Path::of)
                .filter(folder -> folder.isAbsolute() && Files.isDirectory(folder))
                .flatMap(folder -> files(folder).stream());
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder, DEPTH)) {
            return all.filter(file -> Set.of("ttf", "otf", "ttc").contains(Address.extension(file.toString())))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    private static List<FontFace> faces(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            return FontFace.read(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
