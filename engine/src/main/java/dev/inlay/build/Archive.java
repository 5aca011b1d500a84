package dev.inlay.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.inlay.config.DocRepo;
import dev.inlay.git.StandIn;
import dev.inlay.message.Refusal;
import dev.inlay.source.SourceRule;
import dev.inlay.uses.Libraries;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip file whose bytes depend on nothing but its files' names and contents. */
public final class Archive {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    @FunctionalInterface
    private interface Content {
        byte[] read() throws IOException;
    }

    private final Map<String, Content> files = new TreeMap<>();

    private Archive() {}

    /** The folders that a site build wrote, without Inlay's own records, and without any that it left alone. */
    public static Archive ofSite(Outcome outcome) throws IOException {
        Archive archive = new Archive();
        Path top = outcome.folders().get(0).path();
        for (Outcome.Folder folder : outcome.folders()) {
            try (Stream<Path> found = Files.walk(folder.path(), folder.path().equals(top) ? 1 : Integer.MAX_VALUE)) {
                found.filter(file ->
                                Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !file.endsWith(".inlay-output"))
                        .forEach(file -> archive.files.put(
                                top.relativize(file).toString().replace(File.separatorChar, '/'),
                                () -> Files.readAllBytes(file)));
            }
        }
        return archive;
    }

    /** What a doc repo exports as a library; if it exports nothing, only a manifest. */
    public static Archive ofLibrary(DocRepo repo) {
        Archive archive = new Archive();
        archive.files.put("META-INF/MANIFEST.MF", () -> "Manifest-Version: 1.0\r\n".getBytes(UTF_8));
        if (Libraries.isLibrary(repo)) {
            Libraries.exportedFiles(repo).forEach(file -> archive.files.put(file, exported(repo, file)));
        }
        return archive;
    }

    /** A consumer could not fetch what a pointer stands for, so one is refused before anything is written. */
    private static Content exported(DocRepo repo, String file) {
        try {
            byte[] bytes = repo.documents().sources().read(file);
            if (StandIn.is(bytes)) {
                throw Refusal.of(List.of(StandIn.fault(file, bytes)));
            }
            return () -> bytes;
        } catch (IOException e) {
            throw Refusal.of("cannot read " + file + ": " + e.getMessage(), SourceRule.UNREADABLE_FILE.remedy());
        }
    }

    public void write(Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, Content> each : files.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(each.getValue().read());
            }
        }
    }
}
