package dev.inlay.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the way from a saved edit to the refreshed page, doing what the page's script does: wait for a change, then load again. */
final class Refresh {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration PAUSE = Duration.ofSeconds(10);
    private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/");
    private static final Pattern VERSION = Pattern.compile("data-version=\"([^\"]+)\"");

    private Refresh() {}

    /** One server, and an edit for each run, with a writer's pause before it. */
    static List<Measure> measure(
            Scratch workshop, Path repo, List<String> command, Map<String, String> environment, int runs)
            throws IOException, InterruptedException {
        Process server = workshop.start(repo, command, environment);
        try (Edit edit = new Edit(repo)) {
            String site = address(workshop, server);
            HttpClient client =
                    HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
            // As in a browser, the page's first script has its whole context built.
            get(client, site + "editor-sa/_inlay/site.js");
            List<Measure> measures = new ArrayList<>();
            for (int run = 0; run < runs; run++) {
                Thread.sleep(PAUSE.toMillis());
                Matcher version = VERSION.matcher(get(client, site + Edit.PAGE));
                long start = System.nanoTime();
                String word = edit.save();
                get(client, site + "_preview/wait?version=" + (version.find() ? version.group(1) : ""));
                String page = get(client, site + Edit.PAGE);
                measures.add(new Measure(Measure.since(start), Measure.peak(Measure.tree(server))));
                if (!page.contains(word)) {
                    throw new Scratch.Failed("the refreshed page lacks the edit");
                }
            }
            return measures;
        } finally {
            Measure.tree(server).forEach(ProcessHandle::destroy);
            server.waitFor();
        }
    }

    /** From the start of a server until a page with some words has arrived. */
    static Measure firstPage(Scratch workshop, Path repo, List<String> command, String page, String words)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process server = workshop.start(repo, command, Map.of());
        try {
            HttpClient client =
                    HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
            if (!get(client, address(workshop, server) + page).contains(words)) {
                throw new Scratch.Failed("the page lacks its text");
            }
            return new Measure(Measure.since(start), Measure.peak(Measure.tree(server)));
        } finally {
            Measure.tree(server).forEach(ProcessHandle::destroy);
            server.waitFor();
        }
    }

    private static String address(Scratch workshop, Process server) throws IOException, InterruptedException {
        for (long start = System.nanoTime();
                server.isAlive() && Measure.since(start) < PATIENCE.toSeconds();
                Thread.sleep(100)) {
            Matcher address = ADDRESS.matcher(Files.readString(workshop.log()));
            if (address.find()) {
                return address.group();
            }
        }
        throw new Scratch.Failed("the server gave no address");
    }

    private static String get(HttpClient client, String address) throws IOException, InterruptedException {
        return client.send(
                        HttpRequest.newBuilder(URI.create(address))
                                .timeout(PATIENCE)
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
