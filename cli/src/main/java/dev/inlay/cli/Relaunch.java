package dev.inlay.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Java 17 takes the encoding of file names from the locale. Containers often have none, and then no file with an accent
 * in its name can be opened. So there the command starts itself again under UTF-8.
 */
final class Relaunch {
    private static final String LOCALE = "C.UTF-8";
    private static final Path OWN_COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Relaunch() {}

    static boolean isNeeded() {
        return "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding")) && !LOCALE.equals(System.getenv("LC_ALL")) && Files.isReadable(OWN_COMMAND_LINE);
    }

    /** The arguments go on as bytes, in an argument file, since this JVM has already lost their accents. */
    static int run() throws IOException, InterruptedException {
        String line = new String(Files.readAllBytes(OWN_COMMAND_LINE), StandardCharsets.ISO_8859_1);
        String arguments = Stream.of(line.substring(0, line.length() - 1).split("\0", -1)).skip(1)
                .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r") + '"')
                .collect(Collectors.joining("\n"));
        ProcessBuilder builder = new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "@/dev/stdin").inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE);
        builder.environment().put("LC_ALL", LOCALE);
        Process child = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        try (OutputStream in = child.getOutputStream()) {
            in.write(arguments.getBytes(StandardCharsets.ISO_8859_1));
        }
        return child.waitFor();
    }
}
