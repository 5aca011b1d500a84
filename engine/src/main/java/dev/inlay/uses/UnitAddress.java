package dev.inlay.uses;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Unit;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit's address as a user types it for any command: {@code file}, {@code file#topic}, {@code file#topic/element},
 * {@code file:line}, {@code file:line:column} or {@code key:name}.
 *
 * @param unit with its file's path from the top of the doc repo; it need not exist
 * @param line 0 where none was given
 * @param column 0 where none was given
 */
public record UnitAddress(Unit unit, int line, int column) {
    static final String FORMS =
            "Name a unit as file, file#topic, file#topic/element, file:line or key:name, from the top of the doc repo.";

    private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::(\\d{1,9}))?");

    public static UnitAddress read(DocRepo repo, String typed) {
        return read(repo, typed, Path.of(""));
    }

    static UnitAddress read(DocRepo repo, String typed, Path currentFolder) {
        String address = typed.strip();
        if (address.startsWith("key:")) {
            return new UnitAddress(Unit.parse(address), 0, 0);
        }
        // A file's name may hold a '#' or a ':'.
        Optional<String> whole = existing(repo, address, currentFolder);
        if (whole.isPresent()) {
            return new UnitAddress(Unit.ofFile(whole.get()), 0, 0);
        }
        Matcher place = PLACE.matcher(address);
        if (place.matches()) {
            int column = place.group(3) == null ? 0 : Integer.parseInt(place.group(3));
            return new UnitAddress(
                    Unit.ofFile(path(repo, place.group(1), currentFolder)),
                    Math.max(1, Integer.parseInt(place.group(2))),
                    column);
        }
        Unit unit = Unit.parse(address);
        return new UnitAddress(new Unit(path(repo, unit.file(), currentFolder), unit.fragment()), 0, 0);
    }

    /** Whether it names a line. */
    public boolean isPlace() {
        return line > 0;
    }

    /** The path of a file or folder from the top of the doc repo. Editors pass absolute paths, and shells complete from the current folder. */
    public static String path(DocRepo repo, String typed) {
        return path(repo, typed, Path.of(""));
    }

    private static String path(DocRepo repo, String typed, Path currentFolder) {
        return existing(repo, typed, currentFolder).orElseGet(() -> inside(typed, fromTop(repo, typed)));
    }

    /** The new path for a file or folder. It is read from the current folder if the old path was. */
    public static String newPath(DocRepo repo, String typedOld, String typed) {
        return newPath(repo, typedOld, typed, Path.of(""));
    }

    static String newPath(DocRepo repo, String typedOld, String typed, Path currentFolder) {
        boolean wasFromTop = find(repo, fromTop(repo, typedOld)).isPresent();
        String path = wasFromTop ? fromTop(repo, typed) : fromFolder(repo, typed, currentFolder);
        return find(repo, path).orElseGet(() -> inside(typed, path));
    }

    /** The top of the doc repo comes first, since that is how messages name files. */
    private static Optional<String> existing(DocRepo repo, String typed, Path currentFolder) {
        return find(repo, fromTop(repo, typed)).or(() -> find(repo, fromFolder(repo, typed, currentFolder)));
    }

    private static Optional<String> find(DocRepo repo, String path) {
        Documents documents = repo.documents();
        return documents
                .existing(path)
                .or(() -> documents.existing(Address.decode(path)))
                .or(() -> Optional.of(path)
                        .filter(folder ->
                                documents.sources().files().stream().anyMatch(file -> file.startsWith(folder + "/"))));
    }

    private static String fromTop(DocRepo repo, String typed) {
        return fromFolder(repo, typed, repo.root());
    }

    private static String fromFolder(DocRepo repo, String typed, Path folder) {
        String plain = typed.replace('\\', '/');
        try {
            return repo.pathOf(folder.resolve(plain));
        } catch (InvalidPathException e) {
            // Windows takes no ':' in a path, so this is 'file:line', or no file at all.
            return Address.normalise(plain);
        }
    }

    private static String inside(String typed, String path) {
        if (path.isEmpty() || new Address(path, "").leavesRepo()) {
            throw Refusal.wrongCall(
                    "'" + typed + "' is not inside the doc repo", "Give a path from the top of the doc repo.");
        }
        return path;
    }
}
