package dev.inlay.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An edit to a paragraph of Oxygen's guide that six contexts publish. Closing takes it back. */
final class Edit implements AutoCloseable {
    static final String PAGE = "editor-sa/topics/introduction.html";
    static final String FILE = "topics/introduction.dita";
    static final String WORDS = "cross-platform application";

    private final Path file;
    private final String before;

    Edit(Path oxygen) throws IOException {
        file = oxygen.resolve(FILE);
        before = Files.readString(file);
        if (!before.contains(WORDS)) {
            throw new Scratch.Failed(file + " lacks the words '" + WORDS + "'");
        }
    }

    /** Saves the file with a new word in it, and gives that word. */
    String save() throws IOException {
        String word = "edit" + System.nanoTime();
        Files.writeString(file, before.replace(WORDS, word + " " + WORDS));
        return word;
    }

    @Override
    public void close() throws IOException {
        Files.writeString(file, before);
    }
}
