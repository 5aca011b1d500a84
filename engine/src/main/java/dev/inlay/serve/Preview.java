package dev.inlay.serve;

import dev.inlay.build.Analysis;
import dev.inlay.build.Failure;
import dev.inlay.build.SourceGuard;
import dev.inlay.config.DocRepo;
import dev.inlay.git.Base;
import dev.inlay.live.FileStamps;
import dev.inlay.live.LiveRepo;
import dev.inlay.live.Watch;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Call;
import dev.inlay.rules.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows the doc repo: on each change it tells the pages at once, and does the slower work after they have reloaded. */
final class Preview implements AutoCloseable {
    /** Leaves the cores to the page that is reloading. */
    private static final long HEAD_START_MILLIS = 700;

    private final ReloadEvents events = new ReloadEvents();
    private final ScheduledExecutorService background = Executors.newSingleThreadScheduledExecutor();

    /** The slower work keeps to this pool, so that the next save finds a core free. */
    private final ForkJoinPool spareCores =
            new ForkJoinPool(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));

    private final Consumer<String> log;
    private final Watch watch;
    private final Thread follower = new Thread(this::follow, "inlay-watch");
    private volatile LiveSite site;
    private volatile @Nullable Refusal stopped;
    private List<String> logged = List.of();

    Preview(DocRepo opened, Path output, Path target, Call call, Consumer<String> log) throws IOException {
        this.log = log;
        new SourceGuard(opened, List.of()).check(output);
        Files.createDirectories(output);
        // The watch starts before any reading, so that a save in between counts as a change.
        this.watch = new Watch(opened.root(), output);
        try {
            LiveRepo first = LiveRepo.open(
                    opened.root(), target, files -> opened.over(files, file -> false), watch.last(), Map.of(), call);
            this.site = LiveSite.start(first, output.toRealPath(), target);
        } catch (RuntimeException e) {
            watch.close();
            throw e;
        }
    }

    void start() {
        follower.start();
        later(site);
    }

    /** The newest site that could be read. */
    LiveSite site() {
        return site;
    }

    /** The sources as they are now; refuses while their settings cannot be read. */
    Analysis analysis() {
        Refusal refusal = stopped;
        if (refusal != null) {
            throw refusal;
        }
        return site.analysis();
    }

    ReloadEvents events() {
        return events;
    }

    private void follow() {
        try {
            for (Optional<FileStamps> now = watch.next(); now.isPresent(); now = watch.next()) {
                try {
                    site = site.next(now.get());
                    stopped = null;
                    events.reload();
                    later(site);
                } catch (RuntimeException failure) {
                    stopped = Failure.explain(failure);
                    show(failure);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each step runs only while its site is the newest. */
    private void later(LiveSite of) {
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> events.errors(texts(of.errors())));
        steps.add(() -> {
            if (of.catchUp()) {
                events.reload();
            }
        });
        of.analysis()
                .contexts()
                .forEach(context -> steps.add(() -> of.analysis().published(context)));
        steps.add(of.analysis()::askQueries);
        steps.add(() -> show(texts(of.errors())));
        steps.add(() -> events.pending(pending(of.analysis())));
        steps.add(of::store);
        Runnable all = () -> {
            try {
                steps.stream()
                        .takeWhile(step -> of.equals(site) && stopped == null && !background.isShutdown())
                        .forEachOrdered(Runnable::run);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                show(failure);
            }
        };
        var unused = background.schedule(
                () -> CompletableFuture.runAsync(all, spareCores).join(), HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static String pending(Analysis analysis) {
        if (!Base.isInGit(analysis.repo().root())) {
            return "";
        }
        try {
            Outcome outcome = analysis.check();
            boolean isShared = outcome.changes().stream().anyMatch(change -> change.uses() > 1)
                    || outcome.findings().stream().anyMatch(finding -> finding.unit() != null);
            return isShared ? outcome.text() : "";
        } catch (Refusal noBase) {
            return "The reach of edits is unknown.\n" + noBase.getMessage();
        }
    }

    void show(Throwable failure) {
        show(List.of(String.valueOf(Failure.explain(failure).getMessage())));
    }

    /** In the pages; and in the log, those that are new. */
    private synchronized void show(List<String> errors) {
        events.errors(errors);
        errors.stream().filter(error -> !logged.contains(error)).forEach(log);
        if (errors.isEmpty() && !logged.isEmpty()) {
            log.accept("No errors.");
        }
        logged = errors;
    }

    private static List<String> texts(List<Message> messages) {
        return messages.stream().map(Message::format).toList();
    }

    @Override
    public void close() throws IOException {
        watch.close();
        try {
            follower.join();
            background.shutdown();
            background.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            background.shutdownNow();
            Thread.currentThread().interrupt();
        } finally {
            spareCores.shutdown();
        }
    }
}
