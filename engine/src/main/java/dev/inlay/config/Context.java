package dev.inlay.config;

import dev.inlay.message.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One publication: a root map, its DITAVAL filters, an owner. Paths are relative to the doc repo.
 *
 * @param rev the commit that it is built from, if it is pinned
 * @param isPrivate whether public output must not reveal its titles or text
 * @param location where it is declared
 */
public record Context(
        String name,
        String map,
        List<String> filters,
        @Nullable String owner,
        boolean frozen,
        @Nullable String rev,
        boolean isPrivate,
        Location location) {

    /** A context with nothing but a map and filters. */
    public static Context of(String name, String map, List<String> filters) {
        return new Context(name, map, filters, null, false, null, false, Location.of(map));
    }
}
