package dev.inlay.cache;

import dev.inlay.output.Fingerprint;
import dev.inlay.source.QuickHash;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Tells this Inlay from any other, also from one with the same version number. It follows the content of the jars, not their dates. */
public final class CodeVersion {
    /** The folder of the engine's classes, and that of the stylesheets. They may lie in one jar or in two. */
    private static final List<String> MARKERS =
            List.of("dev/inlay/cache/CodeVersion.class", "dev/inlay/xslt/html/html.xsl");

    private static final Optional<String> OWN = find();

    private CodeVersion() {}

    /** Empty where the class loader does not show its files. Nothing can then be cached. */
    public static Optional<String> own() {
        return OWN;
    }

    private static Optional<String> find() {
        try {
            Set<Path> places = new LinkedHashSet<>();
            for (String marker : MARKERS) {
                URL address = CodeVersion.class.getResource("/" + marker);
                if (address == null) {
                    return Optional.empty();
                }
                places.add(
                        address.openConnection() instanceof JarURLConnection jar
                                ? Path.of(jar.getJarFileURL().toURI())
                                : Path.of(address.toURI().resolve("..")));
            }
            return Optional.of(of(places));
        } catch (IOException | URISyntaxException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    /** Of some jars, or folders of classes. Java's own version counts too: it sorts and formats text. */
    static String of(Set<Path> places) throws IOException {
        long digest = QuickHash.of(String.valueOf(Runtime.version().feature()));
        for (Path place : places) {
            digest = QuickHash.add(digest, Files.isDirectory(place) ? ofFolder(place) : ofJar(place));
        }
        return Long.toHexString(digest);
    }

    /** A jar's directory has the checksum of each entry. */
    private static long ofJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .mapToLong(entry -> QuickHash.add(entry.getName().hashCode(), entry.getCrc()))
                    .sum();
        }
    }

    private static long ofFolder(Path folder) throws IOException {
        long sum = 0;
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sum += QuickHash.of(folder.relativize(file) + Fingerprint.of(Files.readAllBytes(file)));
            }
        }
        return sum;
    }
}
