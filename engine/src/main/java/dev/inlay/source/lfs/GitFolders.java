package dev.inlay.source.lfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where git keeps what belongs to a work tree, found without loading JGit. In a linked work tree or a submodule, {@code .git} is
 * a file that names the folder.
 *
 * @param own has the work tree's HEAD and index
 * @param common has the objects, the refs and the config; the same folder, unless the work tree is a linked one
 */
public record GitFolders(Path own, Path common) {
    /** Those of a folder that has a {@code .git}. */
    public static GitFolders of(Path top) throws IOException {
        try {
            Path git = top.resolve(".git");
            Path own = Files.isRegularFile(git) ? top.resolve(line(git).replaceFirst("^gitdir:\\s*", "")) : git;
            Path link = own.resolve("commondir");
            return new GitFolders(own, Files.isRegularFile(link) ? own.resolve(line(link)) : own);
        } catch (InvalidPathException e) {
            throw new IOException("the .git of " + top + " names no folder", e);
        }
    }

    private static String line(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8).strip();
    }
}
