package dev.inlay.cli;

import dev.inlay.editor.EditorServer;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Be an editor's language server, over standard input and output.")
final class LspCommand extends RepoCommand {
    // Clients add these by themselves. There is no other transport, and the protocol names the process too.
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Option(names = "--clientProcessId", hidden = true)
    @Nullable
    String clientProcess;

    @Override
    public Integer call() throws InterruptedException {
        OutputStream protocol = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        // Whatever a library prints must not get into the protocol.
        System.setOut(System.err);
        return EditorServer.serve(
                System.in,
                protocol,
                new EditorServer.Launch(inlay().namedFolder(), inlay().artifacts(), environment()));
    }
}
