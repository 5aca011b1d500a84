package dev.inlay.publish.prepare;

import dev.inlay.config.Context;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.source.Address;
import java.util.Optional;
import java.util.Set;

/**
 * The pictures that a site stores once, at its top, for all contexts. Each is known there by its source's path. A private
 * context and one that is built from a commit keep their own, as does a drawing, which may refer to files beside it.
 */
public final class SharedFiles {
    private static final String FOLDER = Addresses.OWN + "shared/";
    private static final Set<String> BITMAPS = Set.of("png", "jpg", "jpeg", "gif", "webp", "avif", "bmp");

    private SharedFiles() {}

    public static boolean areOn(Edition edition) {
        Context context = edition.publication().context();
        return edition.settings().isOn("shared-files")
                && !edition.isPrint()
                && edition.site().together()
                && !context.isPrivate()
                && context.rev() == null;
    }

    /** Whether a source file of a context is among them. Hosts may not serve a folder whose name starts with a dot. */
    public static boolean holds(Edition edition, String source) {
        return areOn(edition) && BITMAPS.contains(Address.extension(source)) && !source.startsWith(".");
    }

    /** Where an address from the top of a context leads, if the file there is stored once; else the same address. */
    public static String moved(Edition edition, String address) {
        if (!areOn(edition)) {
            return address;
        }
        int end = (address + "#").indexOf('#');
        String path = Address.decode(address.substring(0, end));
        return Optional.of(path)
                .filter(file -> BITMAPS.contains(Address.extension(file)))
                .flatMap(edition.inputs()::asset)
                .filter(source -> holds(edition, source))
                .map(source -> "../" + Address.encode(FOLDER + source) + address.substring(end))
                .orElse(address);
    }

    /** Writes those of a context that are not among some written ones, and adds them to these. */
    public static void write(Edition edition, Set<String> written, Output top) {
        edition.publication().assets().values().stream()
                .filter(source -> holds(edition, source) && written.add(source))
                .toList()
                .parallelStream()
                .forEach(source -> edition.assets().copyUnchanged(FOLDER + source, source, top));
    }
}
