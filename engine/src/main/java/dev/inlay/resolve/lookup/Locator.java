package dev.inlay.resolve.lookup;

import dev.inlay.message.NearMiss;
import dev.inlay.message.Rule;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.SourceRule;
import dev.inlay.source.Tokens;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the file, document or elements that a reference names, and says why where there are none. */
public final class Locator {
    private static final Set<String> TOPIC_FORMATS = Set.of("dita", "markdown", "md", "mdita", "xdita");
    private static final Set<String> OTHER_EXTENSIONS = Set.copyOf(Tokens.of(
            "ditamap ditaval html htm xhtml pdf txt csv json zip gz tgz jar exe doc docx xls xlsx ppt pptx odt epub"
                    + " png jpg jpeg gif svg webp tif tiff bmp mp3 mp4 webm css js java sh xsl xsd dtd"));

    private final Documents documents;
    private final Map<String, String> copies;
    private final SkippedTopics skipped;
    private final Set<Document> opened = ConcurrentHashMap.newKeySet();

    /** @param copies the source of each file that only {@code copy-to} or a branch filter makes */
    public Locator(Documents documents, Map<String, String> copies) {
        this(documents, copies, SkippedTopics.NONE);
    }

    public Locator(Documents documents, Map<String, String> copies, SkippedTopics skipped) {
        this.skipped = skipped;
        this.documents = documents;
        this.copies = copies;
    }

    public Locator over(Documents other) {
        return new Locator(other, copies, skipped);
    }

    /** Whether a topic file is to get no page. */
    public boolean skips(String file) {
        return skipped.contains(file);
    }

    /** What {@link #document} has given so far. */
    public Set<Document> opened() {
        return opened;
    }

    public Documents documents() {
        return documents;
    }

    /** A reference's format. Without the attribute, only an extension known as something else is not DITA. */
    public static String format(@Nullable String attribute, String file) {
        if ("mditamap".equals(attribute) || Address.extension(file).equals("mditamap")) {
            return "ditamap";
        }
        if (attribute != null && !attribute.isBlank()) {
            return attribute.strip().toLowerCase(Locale.ROOT);
        }
        return OTHER_EXTENSIONS.contains(Address.extension(file)) ? Address.extension(file) : "dita";
    }

    public static boolean isTopicFormat(String format) {
        return TOPIC_FORMATS.contains(format);
    }

    /** Whether an address is to be looked for in the doc repo. */
    public static boolean isLocal(String href, @Nullable String scope) {
        return !"external".equals(scope)
                && !"peer".equals(scope)
                && (!Address.isExternal(href) || href.startsWith("file:"));
    }

    public Optional<String> existing(String file) {
        return documents.existing(file).or(() -> Optional.ofNullable(copies.get(file)));
    }

    public String file(Address address, Element at, Rule ifMissing) throws Fault {
        if (address.leavesRepo()) {
            throw new Fault(SourceRule.OUTSIDE_REPO, at, "'" + address.file() + "' is outside the doc repo");
        }
        Optional<String> found = existing(address.file());
        if (found.isEmpty()) {
            throw new Fault(
                    ifMissing, at, "the file '" + address.file() + "' does not exist", offerFile(address.file()));
        }
        return found.get();
    }

    /** A slip in the name, else the same name in another folder. */
    private String offerFile(String path) {
        String folder = Address.folder(path);
        String name = path.substring(folder.length());
        Set<String> files = documents.sources().files();
        List<String> beside = files.stream()
                .filter(file -> file.startsWith(folder) && file.indexOf('/', folder.length()) < 0)
                .map(file -> file.substring(folder.length()))
                .toList();
        return NearMiss.nearest(name, beside)
                .map(near -> folder + near)
                .or(() -> files.stream()
                        .filter(file -> file.regionMatches(true, file.lastIndexOf('/') + 1, name, 0, name.length())
                                && file.length() - file.lastIndexOf('/') - 1 == name.length())
                        .min(Comparator.naturalOrder()))
                .map(file -> "Did you mean '" + file + "'? ")
                .orElse("");
    }

    /** A document that has a root. */
    public Document document(Address address, String format, Element at) throws Fault {
        String file = file(address, at, ResolveRule.MISSING_FILE);
        Document document = documents.get(file, Documents.Syntax.of(format, file));
        if (!document.hasRoot()) {
            throw new Fault(document.messages());
        }
        opened.add(document);
        return document;
    }

    /** The elements with a fragment's address; never none. */
    public static List<Element> elements(Document document, String fragment, Element at) throws Fault {
        List<Element> found = document.all(fragment);
        if (found.isEmpty() && document.isMap()) {
            found = document.all(fragment.substring(fragment.indexOf('/') + 1));
        }
        if (found.isEmpty()) {
            throw new Fault(
                    ResolveRule.MISSING_TARGET,
                    at,
                    "'" + document.path() + "' has no '" + fragment + "'",
                    offerId(fragment, document.fragments()));
        }
        return found;
    }

    /** The same id under another topic, else a slip in either. */
    public static String offerId(String fragment, Collection<String> known) {
        String id = "/" + fragment.substring(fragment.indexOf('/') + 1);
        return known.stream()
                .filter(other -> other.endsWith(id) && !other.equals(fragment))
                .min(Comparator.naturalOrder())
                .map(other -> "Did you mean '" + other + "'? ")
                .orElseGet(() -> NearMiss.offer(fragment, known));
    }
}
