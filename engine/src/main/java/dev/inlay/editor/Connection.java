package dev.inlay.editor;

import static java.util.Objects.requireNonNull;

import dev.inlay.build.Failure;
import dev.inlay.editor.state.Client;
import dev.inlay.message.Refusal;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The line to the editor. It runs each request apart from the others, and turns whatever ends one into its answer. */
final class Connection {
    private static final int WORKERS = 4;

    private final ExecutorService threads = Executors.newCachedThreadPool(Connection::daemon);
    private final ExecutorService workers = Executors.newFixedThreadPool(WORKERS, Connection::daemon);
    private volatile @Nullable LanguageClient editor;
    private volatile @Nullable Client client;
    private volatile boolean shutDown;

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "inlay-editor");
        thread.setDaemon(true);
        return thread;
    }

    ExecutorService threads() {
        return threads;
    }

    void connect(LanguageClient remote) {
        editor = remote;
    }

    void initialize(InitializeParams params) {
        client = new Client(params);
    }

    LanguageClient editor() {
        return requireNonNull(editor);
    }

    Client client() {
        return requireNonNull(client);
    }

    void shutDown() {
        shutDown = true;
    }

    boolean isShutDown() {
        return shutDown;
    }

    /**
     * Answers a request.
     *
     * @param taker runs at once, in the order of the messages, and takes the state that the request is about. What it gives
     *     runs on a worker, unless the request is cancelled first.
     */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<Function<CancelChecker, T>> taker) {
        if (client == null) {
            return CompletableFuture.failedFuture(
                    error(ResponseErrorCode.ServerNotInitialized, "Send initialize first."));
        }
        if (shutDown) {
            return CompletableFuture.failedFuture(error(ResponseErrorCode.InvalidRequest, "The server is shut down."));
        }
        CompletableFuture<T> answer = new CompletableFuture<>();
        CancelChecker cancel = () -> {
            if (answer.isCancelled()) {
                throw new CancellationException();
            }
        };
        complete(answer, () -> {
            Function<CancelChecker, T> work = taker.get();
            workers.execute(() -> complete(answer, () -> {
                cancel.checkCanceled();
                answer.complete(work.apply(cancel));
            }));
        });
        return answer;
    }

    private void complete(CompletableFuture<?> answer, Runnable step) {
        try {
            step.run();
        } catch (CancellationException cancelled) {
            answer.cancel(false);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError failure) {
            ResponseErrorCode code =
                    failure instanceof Refusal ? ResponseErrorCode.RequestFailed : ResponseErrorCode.InternalError;
            answer.completeExceptionally(error(code, explain(failure)));
        }
    }

    /** Does what has no answer, such as a notification's work. A failure goes to the editor's log. */
    void handle(Runnable work) {
        try {
            if (client != null && !shutDown) {
                work.run();
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError failure) {
            log(failure);
        }
    }

    void log(Throwable failure) {
        editor().logMessage(new MessageParams(MessageType.Error, explain(failure)));
    }

    static String explain(Throwable failure) {
        return String.valueOf(Failure.explain(failure).getMessage()).replaceFirst("^error: ", "");
    }

    private static ResponseErrorException error(ResponseErrorCode code, String text) {
        return new ResponseErrorException(new ResponseError(code, text, null));
    }

    void close() {
        shutDown = true;
        workers.shutdownNow();
        threads.shutdownNow();
    }
}
