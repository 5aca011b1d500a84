package dev.inlay.validate;

import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import dev.inlay.source.xml.SaxonSandbox;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.trans.XPathException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** The only files that a Schematron schema is compiled from: SchXslt's stylesheets, and files of the doc repo. */
final class SchematronModules {
    static final String NAMESPACE = "http://purl.oclc.org/dsdl/schematron";
    static final String SCHXSLT = "inlay:/schxslt/";

    private static final String REPO = "repo:/";
    private static final String QUICK_FIX = "http://www.schematron-quickfix.com/validator/process";

    private static final Set<String> MESSAGES = Set.of("assert", "report", "diagnostic");

    private final Sources sources;
    private final Set<String> read = ConcurrentHashMap.newKeySet();

    SchematronModules(Sources sources) {
        this.sources = sources;
    }

    static String uri(String file) {
        return REPO + Address.encode(file);
    }

    /** The files of the doc repo that were asked for, missing ones too. */
    Set<String> read() {
        return read;
    }

    Source open(String uri) throws XPathException {
        String file = uri.startsWith(REPO) ? Address.decode(uri.substring(REPO.length())) : uri;
        try {
            InputSource input = new InputSource(new ByteArrayInputStream(bytes(uri, file)));
            input.setSystemId(uri);
            return new SAXSource(new Adapter(SaxonSandbox.parser()), input);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new XPathException("cannot read " + file + ": " + e.getMessage());
        }
    }

    private byte[] bytes(String uri, String file) throws IOException {
        if (uri.startsWith(SCHXSLT) && uri.endsWith(".xsl") && !uri.contains("..")) {
            try (InputStream in =
                    SchematronModules.class.getResourceAsStream("/xslt/2.0/" + uri.substring(SCHXSLT.length()))) {
                if (in != null) {
                    return in.readAllBytes();
                }
            }
        }
        read.add(file);
        if (uri.startsWith(REPO) && sources.exists(file)) {
            return sources.read(file);
        }
        throw new IOException("it is no file of the doc repo");
    }

    /** Leaves out quick-fix markup, and runs schemas for XPath 1 or 2, or for no named binding, as XSLT 2. */
    private static final class Adapter extends XMLFilterImpl {
        private int depth;
        private int skipped;
        /** The depth of the message that is being read; else 0. */
        private int message;
        /** Whether only blanks, and at least one, have come since the last end tag. */
        private boolean blank;

        private boolean afterEndTag;

        Adapter(XMLReader parser) {
            super(parser);
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
            boolean isRoot = depth++ == 0;
            if (skipped > 0 || (uri.equals(QUICK_FIX) && !isRoot)) {
                skipped++;
                return;
            }
            if (message > 0 && blank) {
                writeSpace();
            }
            afterEndTag = false;
            blank = false;
            if (message == 0 && uri.equals(NAMESPACE) && MESSAGES.contains(local)) {
                message = depth;
            }
            AttributesImpl own = new AttributesImpl(attributes);
            if (uri.equals(NAMESPACE) && local.equals("schema")) {
                int given = own.getIndex("queryBinding");
                String binding = given >= 0 && own.getValue(given).contains("3") ? "xslt3" : "xslt2";
                if (given >= 0) {
                    own.removeAttribute(given);
                }
                own.addAttribute("", "queryBinding", "queryBinding", "CDATA", binding);
            }
            super.startElement(uri, local, name, own);
        }

        /** As a stylesheet, the schema would lose the blank between two parts of a message. */
        private void writeSpace() throws SAXException {
            AttributesImpl space = new AttributesImpl();
            space.addAttribute("", "select", "select", "CDATA", "' '");
            super.startPrefixMapping("", NAMESPACE);
            super.startElement(NAMESPACE, "value-of", "value-of", space);
            super.endElement(NAMESPACE, "value-of", "value-of");
            super.endPrefixMapping("");
        }

        @Override
        public void endElement(String uri, String local, String name) throws SAXException {
            message = depth == message ? 0 : message;
            afterEndTag = uri.equals(NAMESPACE);
            blank = false;
            depth--;
            if (skipped > 0) {
                skipped--;
            } else {
                super.endElement(uri, local, name);
            }
        }

        @Override
        public void characters(char[] text, int start, int length) throws SAXException {
            afterEndTag &= new String(text, start, length).isBlank();
            blank = afterEndTag;
            if (skipped == 0) {
                super.characters(text, start, length);
            }
        }
    }
}
