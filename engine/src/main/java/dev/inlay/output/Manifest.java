package dev.inlay.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Refusal;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The list of what Inlay wrote in a folder, which is also the folder's lock. A new file is noted before it is written,
 * so a killed build leaves nothing unowned. Each line has its own checksum, and a damaged line counts for nothing.
 */
final class Manifest implements AutoCloseable {
    static final String NAME = ".inlay-output";
    private static final String HEADER = "inlay-output ";
    private static final int VERSION = 1;
    private static final long POLL_MILLIS = 50;

    /** A file of one part. The same file can belong to several. */
    record Key(String part, String path) {
        // Written out: a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && path.equals(key.path) && part.equals(key.part);
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }
    }

    /** The fingerprints of what a file was made from, and of its bytes. */
    record Made(String input, String output) {
        static final Made UNKNOWN = new Made("", "");

        String state() {
            return input + " " + output;
        }
    }

    /** One line of the file, as it was found. */
    private record Line(Key key, Made made, String text) {}

    private final FileChannel channel;
    private final List<Line> foundLines = new ArrayList<>();
    private final Map<Key, Made> files = new ConcurrentHashMap<>();
    private final Set<Key> announced = ConcurrentHashMap.newKeySet();
    private byte[] found = {};
    private long size;

    private Manifest(FileChannel channel) {
        this.channel = channel;
    }

    /** Waits while another build has the folder. */
    static Manifest open(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        Manifest manifest = new Manifest(FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS));
        try {
            manifest.lock();
            manifest.read(file);
            return manifest;
        } catch (IOException | RuntimeException e) {
            manifest.channel.close();
            throw e;
        }
    }

    Map<Key, Made> files() {
        return files;
    }

    /** Notes a file that is about to be written. */
    void claim(Key key) throws IOException {
        announce(List.of(key));
        files.put(key, Made.UNKNOWN);
    }

    /** Notes files on disk only. If the build ends without writing one, it is forgotten again. */
    void announce(List<Key> keys) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Key key : keys) {
            if (!files.containsKey(key) && announced.add(key)) {
                lines.append('\n').append(line(key, Made.UNKNOWN));
            }
        }
        if (!lines.isEmpty()) {
            synchronized (channel) {
                size = write(lines.toString(), size);
            }
        }
    }

    /** Writes it, and gives the fingerprint of its bytes. */
    String save() throws IOException {
        List<String> lines = new ArrayList<>(files.size());
        Set<Key> asFound = new HashSet<>();
        // These are in order already, which makes the sorting quick.
        for (Line line : foundLines) {
            if (line.made.equals(files.get(line.key)) && asFound.add(line.key)) {
                lines.add(line.text);
            }
        }
        files.forEach((key, made) -> {
            if (!asFound.contains(key)) {
                lines.add(line(key, made));
            }
        });
        Collections.sort(lines);
        lines.add(0, HEADER + VERSION);
        lines.add("");
        String text = String.join("\n", lines);
        byte[] bytes = text.getBytes(UTF_8);
        if (channel.size() != found.length || !Arrays.equals(found, bytes)) {
            channel.truncate(write(text, 0));
        }
        return Fingerprint.of(bytes);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void lock() throws IOException {
        while (true) {
            try {
                channel.lock();
                return;
            } catch (OverlappingFileLockException heldInThisProcess) {
                try {
                    Thread.sleep(POLL_MILLIS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new IOException("interrupted while another build had the folder", e);
                }
            }
        }
    }

    private void read(Path file) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(channel.size()));
        for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
            count = channel.read(buffer);
        }
        found = buffer.array();
        size = found.length;
        for (String line : new String(found, UTF_8).lines().toList()) {
            Optional<Line> parsed = parse(line);
            if (parsed.isPresent()) {
                foundLines.add(parsed.get());
                files.put(parsed.get().key, parsed.get().made);
            } else if (line.startsWith(HEADER)
                    && line.matches(HEADER + "\\d{1,6}")
                    && Integer.parseInt(line.substring(HEADER.length())) > VERSION) {
                throw Refusal.of(
                        file + " was written by a newer Inlay",
                        "Use that version, or delete the output folder and build again.");
            }
        }
    }

    private static Optional<Line> parse(String line) {
        String[] fields = line.split("\t", -1);
        if (fields.length != 5
                || !checksum(line.substring(0, line.lastIndexOf('\t'))).equals(fields[4])) {
            return Optional.empty();
        }
        String path = fields[1].indexOf('%') < 0 ? fields[1] : URLDecoder.decode(fields[1], UTF_8);
        return Optional.of(new Line(new Key(fields[0], path), new Made(fields[2], fields[3]), line));
    }

    private static String line(Key key, Made made) {
        String path = key.path()
                .replace("%", "%25")
                .replace("+", "%2B")
                .replace("\t", "%09")
                .replace("\n", "%0A")
                .replace("\r", "%0D");
        String line = key.part() + "\t" + path + "\t" + made.input() + "\t" + made.output();
        return line + "\t" + checksum(line);
    }

    private static String checksum(String line) {
        return Fingerprint.of(line.getBytes(UTF_8));
    }

    private long write(String text, long position) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
        return position + bytes.position();
    }
}
