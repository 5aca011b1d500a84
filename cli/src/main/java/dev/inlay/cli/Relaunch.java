package dev.inlay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Under a plain {@code java -jar}, starts the command again as {@code bin/inlay} would have, since a jar can set neither
 * JVM flags nor a locale. With the JVM's defaults a build takes twice the processor time; and without a locale, as in many
 * containers, Java 17 cannot open a file with an accent in its name.
 */
final class Relaunch {
    /** Set by the launchers. In a relaunched process it holds the id of the one that waits for it. */
    private static final String LAUNCHER = "inlay.launcher";

    private static final List<String> QUICK = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:CompileThresholdScaling=0.4",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseParallelGC",
            "-XX:MaxTenuringThreshold=0",
            "-XX:NewRatio=5",
            "-XX:YoungGenerationSizeIncrement=0",
            "-XX:YoungGenerationSizeSupplement=0",
            "-XX:InitialRAMPercentage=8",
            "-XX:MaxRAMPercentage=50",
            "-XX:MetaspaceSize=128m");
    private static final Path OWN_COMMAND_LINE = Path.of("/proc/self/cmdline");
    private static final long WATCH_MILLIS = 20;

    private Relaunch() {}

    /** Runs the command on its arguments, in this process or in a better one, and gives its exit code. */
    static int run(String[] args, Function<String[], Integer> command) throws IOException, InterruptedException {
        String launcher = System.getProperty(LAUNCHER);
        if (launcher != null && launcher.matches("\\d+")) {
            endWith(Long.parseLong(launcher));
            return command.apply(Stream.of(args)
                    .map(word -> URLDecoder.decode(word.substring(1), UTF_8))
                    .toArray(String[]::new));
        }
        boolean lacksLocale =
                "ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding")) && Files.isReadable(OWN_COMMAND_LINE);
        List<String> flags = launcher == null ? flags(args, lacksLocale) : List.of();
        boolean isTuned = flags.stream().anyMatch(flag -> flag.startsWith("-XX:") || flag.contains("agent"));
        if (launcher != null || (isTuned && !lacksLocale)) {
            return command.apply(args);
        }
        List<String> line = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        line.addAll(isTuned ? List.of() : QUICK);
        line.addAll(flags);
        line.addAll(List.of(
                "-D" + LAUNCHER + "=" + ProcessHandle.current().pid(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(encoded(args, lacksLocale));
        ProcessBuilder builder = new ProcessBuilder(line).inheritIO();
        // The flags hold these already.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        if (lacksLocale) {
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        return builder.start().waitFor();
    }

    /** Without a locale, Java's management classes fail to load in a folder with an accent in its name. */
    private static List<String> flags(String[] args, boolean lacksLocale) throws IOException {
        if (!lacksLocale || System.getProperty("user.dir").matches("[ -~&&[^?]]*")) {
            return ManagementFactory.getRuntimeMXBean().getInputArguments();
        }
        List<String> all = commandLine();
        return all.subList(0, Math.max(0, all.size() - args.length)).stream()
                .filter(word -> word.startsWith("-X") || word.startsWith("-D"))
                .toList();
    }

    private static List<String> commandLine() throws IOException {
        List<String> words = List.of(new String(Files.readAllBytes(OWN_COMMAND_LINE), UTF_8).split("\0", -1));
        return words.subList(0, words.size() - 1);
    }

    /** In letters that no system's quoting or wildcards touch. Without a locale the arguments have lost their accents, so they are read anew. */
    private static List<String> encoded(String[] args, boolean lacksLocale) throws IOException {
        List<String> words = List.of(args);
        if (lacksLocale && words.stream().anyMatch(word -> word.contains("\uFFFD"))) {
            List<String> all = commandLine();
            words = all.size() > args.length ? all.subList(all.size() - args.length, all.size()) : words;
        }
        return words.stream()
                .map(word -> "=" + URLEncoder.encode(word, UTF_8).replace("*", "%2A"))
                .toList();
    }

    /** Whoever kills the process that they started means this one too. */
    private static void endWith(long parent) {
        Thread watch = new Thread(
                () -> {
                    try {
                        while (ProcessHandle.current()
                                .parent()
                                .filter(process -> process.pid() == parent)
                                .isPresent()) {
                            Thread.sleep(WATCH_MILLIS);
                        }
                        Runtime.getRuntime().halt(1);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "inlay-parent");
        watch.setDaemon(true);
        watch.start();
    }
}
