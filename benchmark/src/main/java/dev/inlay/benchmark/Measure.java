package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Wall time, and peak resident memory. The memory comes from Linux's {@code /proc}, and is 0 elsewhere. */
record Measure(double seconds, long megabytes) {
    private static final long SAMPLE_MILLIS = 50;

    /** Waits for a process that was just started, summing the peaks of it and its children. */
    static Measure of(Process process, long startNanos) throws InterruptedException {
        long peak = 0;
        List<ProcessHandle> tree = List.of();
        for (int sample = 0; !process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS); sample++) {
            tree = sample % 10 == 0 ? tree(process) : tree;
            peak = Math.max(peak, peak(tree));
        }
        return new Measure(since(startNanos), peak);
    }

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static List<ProcessHandle> tree(Process process) {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    static long peak(List<ProcessHandle> processes) {
        return processes.stream().mapToLong(Measure::peakKilobytes).sum() / 1024;
    }

    private static long peakKilobytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** The median of each. */
    static Measure median(List<Measure> runs) {
        return new Measure(
                runs.stream().mapToDouble(Measure::seconds).sorted().toArray()[runs.size() / 2],
                runs.stream().mapToLong(Measure::megabytes).sorted().toArray()[runs.size() / 2]);
    }

    /** One after the other. */
    Measure then(Measure next) {
        return new Measure(seconds + next.seconds, Math.max(megabytes, next.megabytes));
    }
}
