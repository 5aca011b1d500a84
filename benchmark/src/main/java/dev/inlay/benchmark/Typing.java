package dev.inlay.benchmark;

import static dev.inlay.benchmark.EditorClient.answer;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;

/** Times the language server as a writer types in a topic of Oxygen's guide. */
final class Typing {
    private static final int REQUESTS = 100;
    private static final int TIMED_EDITS = 40;
    private static final int EDITS = 1000;
    private static final int EDITS_BETWEEN_SAMPLES = 250;
    private static final String KEY = "keyref=\"";
    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");

    private final EditorClient editor;
    private final String saved;
    private int edits;

    private Typing(EditorClient editor) {
        this.editor = editor;
        this.saved = editor.text();
    }

    /** Prints a table. The floor is 0 if it was not measured. */
    static void print(String title, List<String> command, Path oxygen, double floor) throws Exception {
        System.out.printf("%n| %s | Figure |%n|---|---|%n", title);
        long start = System.nanoTime();
        try (EditorClient editor = new EditorClient(command, oxygen, oxygen.resolve(Edit.FILE))) {
            Typing typing = new Typing(editor);
            if (!typing.hasHints()) {
                throw new Scratch.Failed("the topic got no hints");
            }
            double seconds = Measure.since(start);
            line("First hints", floor > 0 ? "%.2f s, %.1f floors" : "%.2f s", seconds, seconds / floor);
            editor.diagnostics();
            typing.requests();
            time("An edit's reach", TIMED_EDITS, typing::reaches);
            typing.memory();
        }
        System.out.println();
    }

    private boolean hasHints() {
        Range all = new Range(new Position(0, 0), editor.after(saved));
        return !answer(editor.documents().inlayHint(new InlayHintParams(editor.file(), all)))
                .isEmpty();
    }

    private void requests() throws Exception {
        Position key = editor.after(KEY);
        var documents = editor.documents();
        time("Hover on a key", REQUESTS, () -> answer(documents.hover(new HoverParams(editor.file(), key))) != null);
        time("Completion of a key", REQUESTS, () -> {
            var found = answer(documents.completion(new CompletionParams(editor.file(), key)));
            return !(found.isLeft() ? found.getLeft() : found.getRight().getItems()).isEmpty();
        });
        ReferenceParams uses = new ReferenceParams(editor.file(), key, new ReferenceContext(false));
        time(
                "References of that key",
                REQUESTS,
                () -> !answer(documents.references(uses)).isEmpty());
    }

    private void type() {
        editor.type(saved.replace(Edit.WORDS, "edit" + ++edits + " " + Edit.WORDS));
    }

    private boolean reaches() throws InterruptedException {
        type();
        return editor.diagnostics().stream()
                .anyMatch(found -> found.getCode().getLeft().equals("undecided-change"));
    }

    /** An editor asks for hints after each edit, so each is resolved. */
    private void memory() throws IOException, InterruptedException {
        for (int done = 0; done <= EDITS; done++) {
            if (done % EDITS_BETWEEN_SAMPLES == 0) {
                reaches();
                line("Live heap after " + done + " more edits", "%d MB", liveMegabytes());
            }
            type();
            hasHints();
        }
    }

    /** A class histogram starts with a full collection. */
    private long liveMegabytes() throws IOException {
        List<ProcessHandle> tree = Measure.tree(editor.process());
        Process histogram = new ProcessBuilder(
                        Path.of(Launcher.java()).resolveSibling("jcmd").toString(),
                        String.valueOf(tree.get(tree.size() - 1).pid()),
                        "GC.class_histogram")
                .start();
        Matcher total = LIVE_BYTES.matcher(new String(histogram.getInputStream().readAllBytes(), UTF_8));
        if (!total.find()) {
            throw new Scratch.Failed("jcmd gave no class histogram");
        }
        return Long.parseLong(total.group(1)) >> 20;
    }

    /** @param request tells whether it got the answer that it was after */
    private static void time(String what, int count, Callable<Boolean> request) throws Exception {
        double[] millis = new double[count];
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            if (!request.call()) {
                throw new Scratch.Failed(what + ": the answer is empty");
            }
            millis[i] = Measure.since(start) * 1000;
        }
        Arrays.sort(millis);
        line(what, "median %.0f ms, 95th percentile %.0f ms", millis[count / 2], millis[count * 95 / 100 - 1]);
    }

    private static void line(String what, String format, Object... figures) {
        System.out.println("| " + what + " | " + String.format(Locale.ROOT, format, figures) + " |");
    }
}
