package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.output.Fingerprint;
import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import dev.inlay.source.xml.SaxonSandbox;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** The only files that a stylesheet can import: ours, as {@code inlay:/html/html.xsl}, and the doc repo's. */
final class StylesheetModules {
    static final String OWN = "inlay:/";
    static final String REPO = "repo:/";
    private static final Pattern INCLUDE = Pattern.compile("<xsl:(?:include|import) href=\"([^\"]+)\"");

    private final @Nullable Sources sources;
    private final Map<String, String> read = new TreeMap<>();

    StylesheetModules(@Nullable Sources sources) {
        this.sources = sources;
    }

    /** Adds one of our stylesheets and its modules, without the cost of compiling them. */
    static Fingerprint addOwn(String path, Fingerprint fingerprint) {
        byte[] bytes = Stylesheet.resource(path);
        fingerprint.add(bytes);
        for (Matcher include = INCLUDE.matcher(new String(bytes, UTF_8)); include.find(); ) {
            addOwn(URI.create(path).resolve(include.group(1)).toString(), fingerprint);
        }
        return fingerprint;
    }

    /** The fingerprints of all that was opened. */
    synchronized String fingerprints() {
        return read.toString();
    }

    /** The file that a user knows a module as. */
    static String file(String uri) {
        return uri.startsWith(REPO) ? Address.decode(uri.substring(REPO.length())) : uri;
    }

    synchronized Source open(String uri) throws XPathException {
        try {
            byte[] bytes = bytes(uri);
            read.put(uri, Fingerprint.of(bytes));
            InputSource input = new InputSource(new ByteArrayInputStream(bytes));
            input.setSystemId(uri);
            return new SAXSource(SaxonSandbox.parser(), input);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new XPathException("cannot read " + file(uri) + ": " + e.getMessage());
        }
    }

    private byte[] bytes(String uri) throws IOException {
        if (uri.startsWith(OWN)
                && uri.endsWith(".xsl")
                && !uri.contains("..")
                && Stylesheet.class.getResource(Stylesheet.FOLDER + uri.substring(OWN.length())) != null) {
            return Stylesheet.resource(uri.substring(OWN.length()));
        }
        if (uri.startsWith(REPO) && sources != null && sources.exists(file(uri))) {
            return sources.read(file(uri));
        }
        throw new IOException("it is neither a file of the doc repo nor a stylesheet of Inlay");
    }
}
