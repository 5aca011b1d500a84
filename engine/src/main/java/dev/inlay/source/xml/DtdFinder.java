package dev.inlay.source.xml;

import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import dev.inlay.source.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the DTDs and entity files that a doc repo holds, and reads each DTD once. */
public final class DtdFinder {
    private static final Pattern CATALOG_NAME = Pattern.compile("(?i)(.*/)?[^/]*catalog[^/]*\\.xml");

    /** The standard shells that are not named after their root element. */
    private static final Set<String> OTHER_SHELLS =
            Set.of("ditabase", "generalTask", "glossary", "basetopic", "basemap", "ditaval");

    private final Sources sources;
    private final List<String> catalogFiles;
    private final Map<String, DtdDefaults> grammars = new ConcurrentHashMap<>();
    private final Set<String> consulted = ConcurrentHashMap.newKeySet();
    private @Nullable Catalog catalog;

    public DtdFinder(Sources sources, List<String> catalogFiles) {
        this.sources = sources;
        this.catalogFiles = catalogFiles;
    }

    /** Whether an identifier names a module of the standard, which {@link dev.inlay.source.Vocabulary} stands for. */
    static boolean isStandard(String publicId) {
        return publicId.startsWith("-//OASIS//") || publicId.startsWith("-//W3C//");
    }

    /** Whether an address without a public identifier names a DTD or schema of the standard. */
    static boolean isStandardFile(String address) {
        String name =
                Address.stem(address.substring(Math.max(address.lastIndexOf('/'), address.lastIndexOf('\\')) + 1));
        return address.contains("oasis") || OTHER_SHELLS.contains(name) || Vocabulary.find(name, false) != null;
    }

    /** What a DOCTYPE adds to the standard vocabulary. */
    DtdDefaults of(String publicId, String systemId, String from) {
        if (isStandard(publicId) || systemId.isEmpty()) {
            return DtdDefaults.NONE;
        }
        return locate(publicId, systemId, from)
                .map(file -> grammars.computeIfAbsent(file, dtd -> new DtdReader(this).read(dtd)))
                .orElse(publicId.isEmpty() && isStandardFile(systemId) ? DtdDefaults.NONE : DtdDefaults.UNSEEN);
    }

    /** The file of the doc repo that an external identifier names. */
    Optional<String> locate(String publicId, String systemId, String from) {
        return catalog()
                .find(publicId, systemId)
                .filter(this::exists)
                .or(() -> Optional.of(Address.of(from, systemId).file()).filter(this::exists));
    }

    private boolean exists(String file) {
        consulted.add(file);
        return sources.exists(file);
    }

    /** The text of a DTD or entity file, without its text declaration. */
    String text(String file) throws IOException {
        byte[] bytes = sources.read(file);
        if (bytes.length > Limits.TEXT) {
            throw new IOException(file + " is past the limit of " + (Limits.TEXT >> 20) + " MB");
        }
        return SourceText.decode(bytes).text().replaceFirst("\\A\\s*<\\?xml\\s[^>]*>", "");
    }

    /** Every path that a parse may have depended on, other than the parsed file. */
    public Set<String> consulted() {
        return consulted;
    }

    /** Where the settings name no catalog, those in the repo that are named like one serve. */
    /** Those that are named; if there are none, those that are named like one. */
    public List<String> catalogFiles() {
        return catalogFiles.isEmpty()
                ? sources.files().stream()
                        .filter(file -> Address.extension(file).equals("xml"))
                        .filter(CATALOG_NAME.asMatchPredicate())
                        .sorted()
                        .toList()
                : catalogFiles;
    }

    private synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = new Catalog(catalogFiles(), this::parseCatalog);
        }
        return catalog;
    }

    private Optional<Element> parseCatalog(String file) {
        try {
            // A catalog's own DOCTYPE would need the catalog.
            return exists(file)
                    ? new XmlReader(this, file)
                            .read(text(file).replaceFirst("<!DOCTYPE[^>\\[]*>", ""))
                            .root()
                    : Optional.empty();
        } catch (IOException | SourceText.Undecodable e) {
            return Optional.empty();
        }
    }
}
