package dev.inlay.init;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.config.Release;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A Maven repository inside the doc repo that holds Inlay's own jars, so that every clone and runner finds the plugin
 * though it is not on Maven Central. What those jars depend on is there.
 */
final class PluginRepository {
    static final String FOLDER = ".inlay/maven";

    private static final String PARENT = "inlay-parent";
    private static final List<String> ARTIFACTS = List.of("inlay-maven-plugin", "inlay-engine", "inlay-xslt");

    private PluginRepository() {}

    /** Writes this release's files, unless they are there. */
    static void write(Path docRepo, NewFiles files) throws IOException {
        Map<String, byte[]> contents = contents();
        if (contents.isEmpty()) {
            files.say(
                    "Left out " + FOLDER
                            + ", since this build of Inlay does not carry its jars. The plugin is not on Maven Central, so name a pluginRepository that has it.");
            return;
        }
        boolean wrote = false;
        for (Map.Entry<String, byte[]> file : contents.entrySet()) {
            wrote |= files.writeQuietly(docRepo.resolve(FOLDER).resolve(file.getKey()), file.getValue());
        }
        if (wrote) {
            files.say("Wrote " + FOLDER
                    + ", from which Maven takes the plugin, as it is not on Maven Central. Commit it.");
        }
    }

    /** By path in the repository; empty if a jar is not to be had. */
    private static Map<String, byte[]> contents() throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        // Many repos ignore jars, or keep them in Git LFS. A line end that git converts would fail a checksum.
        contents.put(".gitignore", "!*\n".getBytes(UTF_8));
        contents.put(".gitattributes", "* -text -filter -diff\n".getBytes(UTF_8));
        Optional<byte[]> parent = resource("maven/pom.xml");
        if (parent.isEmpty()) {
            return Map.of();
        }
        add(contents, PARENT, "pom", parent.get());
        for (String artifact : ARTIFACTS) {
            Optional<byte[]> jar = jar(artifact);
            if (jar.isEmpty()) {
                return Map.of();
            }
            add(contents, artifact, "jar", jar.get());
            add(contents, artifact, "pom", pom(artifact, jar.get()));
        }
        return contents;
    }

    private static void add(Map<String, byte[]> contents, String artifact, String extension, byte[] bytes) {
        String path = "dev/inlay/" + artifact + "/" + Release.version() + "/" + artifact + "-" + Release.version() + "."
                + extension;
        contents.put(path, bytes);
        try {
            contents.put(
                    path + ".sha1",
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-1").digest(bytes))
                            .getBytes(UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The command carries the jars in its own. The plugin runs from them. */
    private static Optional<byte[]> jar(String artifact) throws IOException {
        Optional<byte[]> carried = resource("maven/" + artifact + "-" + Release.version() + ".jar");
        URL pom = PluginRepository.class.getResource("/" + pomEntry(artifact));
        if (carried.isPresent() || pom == null || !(pom.openConnection() instanceof JarURLConnection entry)) {
            return carried;
        }
        try {
            Path jar = Path.of(entry.getJarFileURL().toURI());
            return String.valueOf(jar.getFileName()).startsWith(artifact)
                    ? Optional.of(Files.readAllBytes(jar))
                    : Optional.empty();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static String pomEntry(String artifact) {
        return "META-INF/maven/dev.inlay/" + artifact + "/pom.xml";
    }

    private static byte[] pom(String artifact, byte[] jar) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(pomEntry(artifact))) {
                    return zip.readAllBytes();
                }
            }
        }
        throw new IOException("the jar of " + artifact + " has no pom");
    }

    private static Optional<byte[]> resource(String name) throws IOException {
        try (InputStream in = PluginRepository.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        }
    }
}
