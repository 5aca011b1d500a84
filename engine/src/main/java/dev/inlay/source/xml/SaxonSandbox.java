package dev.inlay.source.xml;

import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Saxon and an XML parser that can read and write nothing of their own accord. Users' stylesheets and Schematron run in these. */
public final class SaxonSandbox {
    private SaxonSandbox() {}

    /** Its modules come from the resolver that the caller gives the compiler, as {@code inlay:} or {@code repo:} addresses. */
    public static Processor processor() {
        Processor processor = new Processor(false);
        Configuration configuration = processor.getUnderlyingConfiguration();
        // This also turns off xsl:result-document, environment variables and Java's system properties.
        processor.setConfigurationProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        processor.setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "inlay,repo");
        // fn:transform can be handed a configuration of its own, without these limits.
        configuration.disableFunction(new StructuredQName("", NamespaceUri.FN, "transform"));
        configuration.disableFunction(new StructuredQName("", NamespaceUri.FN, "load-xquery-module"));
        configuration.setResourceResolver(request -> {
            throw refused(request.uri);
        });
        configuration.setUnparsedTextURIResolver((address, encoding, same, lenient) -> {
            throw refused(address);
        });
        configuration.setCollectionFinder((context, address) -> {
            throw refused(address);
        });
        return processor;
    }

    /** A parser that reads no DTD and no external entity. */
    public static XMLReader parser() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(true);
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return factory.newSAXParser().getXMLReader();
    }

    private static XPathException refused(@Nullable Object address) {
        return new XPathException(
                "a stylesheet can read nothing but its input and the modules that it imports, so not " + address);
    }
}
