package dev.inlay.publish.xslt;

import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.output.Fingerprint;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import net.sf.saxon.s9api.SAXDestination;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;

/** An XSLT stylesheet, compiled once in the background. It has no access to files or the network. Safe for many threads. */
public final class Stylesheet {
    static final String FOLDER = "/dev/inlay/xslt/";

    /** Those of Inlay's own stylesheets whose {@code xsl:output} is what {@link PlainHtml} follows. */
    private static final Set<String> PLAIN_HTML = Set.of("html/html.xsl", "report/report.xsl");

    private final String uri;
    private final StylesheetModules modules;
    private final FutureTask<CompiledStylesheet> compiled;
    private volatile @Nullable String fingerprint;

    private Stylesheet(String uri, @Nullable Sources sources) {
        StylesheetModules files = new StylesheetModules(sources);
        this.uri = uri;
        this.modules = files;
        this.compiled = new FutureTask<>(() -> new CompiledStylesheet(uri, files));
        Thread compiler = new Thread(compiled, "inlay-xslt");
        compiler.setDaemon(true);
        compiler.start();
    }

    /** One of Inlay's own, such as {@code html/html.xsl}. */
    public static Stylesheet load(String path) {
        return new Stylesheet(StylesheetModules.OWN + path, null);
    }

    /** One of the doc repo. */
    public static Stylesheet load(Sources sources, String path) {
        return new Stylesheet(StylesheetModules.REPO + Address.encode(path), sources);
    }

    /** A file of the stylesheets' jar, or of another jar if the path starts with a slash. */
    public static byte[] resource(String path) {
        try (InputStream in = Stylesheet.class.getResourceAsStream(path.startsWith("/") ? path : FOLDER + path)) {
            return requireNonNull(in, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The result, serialised as its {@code xsl:output} says. */
    public byte[] run(Element input, Map<String, String> parameters) {
        List<Message> messages = new ArrayList<>();
        return run(Tag.of(input), parameters, messages::add).orElseThrow(() -> Refusal.of(messages));
    }

    /** The result; empty if it failed, as the messages say. */
    public Optional<byte[]> run(Tag input, Map<String, String> parameters, Consumer<Message> messages) {
        if (isOwn() && PLAIN_HTML.contains(uri.substring(StylesheetModules.OWN.length()))) {
            PlainHtml.Result result = new PlainHtml.Result();
            return compiled().run(input, parameters, transformer -> result, messages)
                    ? result.bytes().or(() -> serialised(input, parameters, messages))
                    : Optional.empty();
        }
        return serialised(input, parameters, messages);
    }

    /** The same, always by Saxon's serialiser. */
    Optional<byte[]> serialised(Tag input, Map<String, String> parameters, Consumer<Message> messages) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(16384);
        return compiled().run(input, parameters, transformer -> transformer.newSerializer(out), messages)
                ? Optional.of(out.toByteArray())
                : Optional.empty();
    }

    public boolean run(Tag input, ContentHandler result, Consumer<Message> messages) {
        return compiled().run(input, Map.of(), transformer -> new SAXDestination(result), messages);
    }

    /** Whether it is Inlay's, with no template of a user. */
    public boolean isOwn() {
        return uri.startsWith(StylesheetModules.OWN);
    }

    /** A fingerprint of the stylesheet and one input. */
    public Fingerprint fingerprint(Tag input) {
        String known = fingerprint;
        if (known == null) {
            if (isOwn()) {
                known = StylesheetModules.addOwn(uri.substring(StylesheetModules.OWN.length()), new Fingerprint())
                        .toString();
            } else {
                compiled();
                known = modules.fingerprints();
            }
            fingerprint = known;
        }
        return input.addTo(new Fingerprint().add(known));
    }

    private CompiledStylesheet compiled() {
        try {
            return compiled.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.of("the build was interrupted", "Run it again.");
        }
    }
}
