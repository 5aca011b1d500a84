package dev.inlay.source;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.source.Document.Synopsis;
import dev.inlay.source.lfs.LfsPointer;
import dev.inlay.source.markdown.Markdown;
import dev.inlay.source.xml.DtdFinder;
import dev.inlay.source.xml.XmlReader;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses each file of some sources once, on demand. Shared by all contexts and threads. */
public final class Documents {
    private final Sources sources;
    private final List<String> catalogs;
    private final DtdFinder grammars;
    private final Map<Key, Parse> parses;
    private final Function<String, Optional<Synopsis>> synopses;

    /** How a file is to be read. */
    public enum Syntax {
        XML,
        MARKDOWN,
        MDITA,
        MARKDOWN_MAP;

        /** By a reference's {@code format} attribute, else by the file's extension. */
        public static Syntax of(String format, String path) {
            String extension = Address.extension(path);
            if (extension.equals("mditamap") || (format.equals("ditamap") && of("", path) == MARKDOWN)) {
                return MARKDOWN_MAP;
            }
            return switch (format.isEmpty() || format.equals("dita") ? extension : format) {
                case "markdown", "md" -> MARKDOWN;
                case "mdita" -> MDITA;
                default -> XML;
            };
        }
    }

    private record Key(String path, Syntax syntax) {
        // Written out: a record's own are slow until the JIT has warmed up.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && syntax == key.syntax && path.equals(key.path);
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }
    }

    /** A slot that lets one thread parse a file while others parse theirs. */
    private static final class Parse {
        private volatile @Nullable Document document;

        Document get(Supplier<Document> parser) {
            Document known = document;
            return known != null ? known : make(parser);
        }

        private synchronized Document make(Supplier<Document> parser) {
            Document known = document;
            if (known == null) {
                known = parser.get();
                document = known;
            }
            return known;
        }
    }

    /** @param catalogs paths of XML catalogs; if there are none, those in the repo that are named like one */
    public Documents(Sources sources, List<String> catalogs) {
        this(
                sources,
                List.copyOf(catalogs),
                new DtdFinder(sources, List.copyOf(catalogs)),
                new ConcurrentHashMap<>(),
                path -> Optional.empty());
    }

    private Documents(
            Sources sources,
            List<String> catalogs,
            DtdFinder grammars,
            Map<Key, Parse> parses,
            Function<String, Optional<Synopsis>> synopses) {
        this.synopses = synopses;
        this.sources = sources;
        this.catalogs = catalogs;
        this.grammars = grammars;
        this.parses = parses;
    }

    /** The same cache, telling a listener each path that is asked for, whether or not it exists. */
    public Documents noting(Consumer<String> listener) {
        return new Documents(new NotedSources(sources, listener), catalogs, grammars, parses, synopses);
    }

    /**
     * The same cache, which puts off parsing the files that an earlier run knows.
     *
     * @param known gives the synopsis of a file as it is now, read as its extension says
     */
    public Documents knowing(Function<String, Optional<Synopsis>> known) {
        return new Documents(sources, catalogs, grammars, parses, known);
    }

    /** Takes on the {@link #grammarFiles} of an earlier run, whose parses may not be repeated. */
    public void addGrammarFiles(Collection<String> files) {
        grammars.consulted().addAll(files);
    }

    /** Those that are named, or found by their names. One can change how any file is parsed. */
    public List<String> catalogs() {
        return grammars.catalogFiles();
    }

    /** The files so far that were read as their extensions say. */
    public List<Document> opened() {
        return parses.entrySet().stream()
                .filter(entry -> entry.getKey().syntax == Syntax.of("", entry.getKey().path))
                .flatMap(entry -> Stream.ofNullable(entry.getValue().document))
                .toList();
    }

    /** The DTDs, entity files and catalogs that any parse so far has looked for. */
    public Set<String> grammarFiles() {
        return Set.copyOf(grammars.consulted());
    }

    public Sources sources() {
        return sources;
    }

    /** A cache for other sources that starts with the parses made so far of the files that are the same in both. */
    public Documents over(Sources files, Predicate<String> unchanged) {
        Sources other = sources.around(files);
        Documents next = new Documents(other, catalogs);
        Predicate<String> same = Sources.same(sources, other, unchanged);
        if (grammars.consulted().stream().allMatch(same)) {
            next.grammars.consulted().addAll(grammars.consulted());
            parses.forEach((key, parse) -> {
                if (parse.document != null && same.test(key.path)) {
                    next.parses.put(key, parse);
                }
            });
        }
        return next;
    }

    /** The path under which a file exists. macOS stores accented names in another Unicode form than people type. */
    public Optional<String> existing(String path) {
        if (sources.exists(path)) {
            return Optional.of(path);
        }
        return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                .map(form -> Normalizer.normalize(path, form))
                .filter(sources::exists)
                .findFirst();
    }

    public Document get(String path) {
        return get(path, Syntax.of("", path));
    }

    public Document get(String path, Syntax syntax) {
        if (sources instanceof NotedSources noted) {
            noted.listener().accept(path);
        }
        return parses.computeIfAbsent(new Key(path, syntax), key -> new Parse()).get(() -> open(path, syntax));
    }

    private Document open(String path, Syntax syntax) {
        Optional<Synopsis> known = syntax == Syntax.of("", path) ? synopses.apply(path) : Optional.empty();
        if (known.isEmpty()) {
            return parse(path, syntax);
        }
        // The listener belongs to work that will be over by then.
        Sources plain = sources instanceof NotedSources noted ? noted.base() : sources;
        Documents later = new Documents(plain, catalogs, grammars, parses, synopses);
        return new Document(path, known.get(), () -> later.parse(path, syntax));
    }

    /** Whether a file has been asked for, and in no other way than its extension says. */
    public boolean isReadByExtension(String path) {
        Syntax own = Syntax.of("", path);
        for (Syntax syntax : Syntax.values()) {
            if (parses.containsKey(new Key(path, syntax)) != (syntax == own)) {
                return false;
            }
        }
        return true;
    }

    /** Parses XML that is no file of the sources, such as a fragment that is about to be written. */
    public Document parse(String path, String xml) {
        return new XmlReader(grammars, path).read(xml);
    }

    private Document parse(String path, Syntax syntax) {
        Message fault;
        try {
            byte[] bytes = sources.read(path);
            if (LfsPointer.of(bytes).isPresent()) {
                return new Document(path, null, List.of(LfsPointer.fault(path)));
            }
            if (bytes.length <= Limits.TEXT) {
                String text = SourceText.decode(bytes).text();
                return switch (syntax) {
                    case XML -> parse(path, text);
                    case MARKDOWN -> Markdown.read(path, text, Markdown.Dialect.MARKDOWN);
                    case MDITA -> Markdown.read(path, text, Markdown.Dialect.MDITA);
                    case MARKDOWN_MAP -> Markdown.read(path, text, Markdown.Dialect.MAP);
                };
            }
            fault = Message.of(
                    SourceRule.LIMIT_EXCEEDED,
                    new Location(path, 1, 1),
                    "the file is past the limit of " + (Limits.TEXT >> 20) + " MB");
        } catch (SourceText.Undecodable e) {
            fault = syntax == Syntax.XML
                    ? e.in(path)
                    : Message.of(
                            SourceRule.WRONG_ENCODING,
                            e.in(path).location(),
                            e.in(path).text(),
                            "Save the file as UTF-8.");
        } catch (NoSuchFileException e) {
            fault = Message.of(
                    SourceRule.UNREADABLE_FILE,
                    Location.of(path),
                    "the file does not exist",
                    NearMiss.offer(path, sources.files()) + "Mend its name, or add the file.");
        } catch (IOException e) {
            fault = Message.of(
                    SourceRule.UNREADABLE_FILE, Location.of(path), "the file cannot be read: " + e.getMessage());
        }
        return new Document(path, null, List.of(fault));
    }
}
