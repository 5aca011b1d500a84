package dev.inlay.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Who is at the keyboard, as git knows them. */
public final class CurrentUser {
    private CurrentUser() {}

    /** The address that a commit made now would have; empty outside git, and where git knows none. */
    public static Optional<String> address(Path docRepo, Map<String, String> environment) {
        try (WorkTree tree = WorkTree.around(docRepo).orElse(null)) {
            return Optional.ofNullable(tree)
                    .map(found -> Authors.user(found, environment))
                    .filter(address -> !address.equals(Base.UNKNOWN_AUTHOR));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
