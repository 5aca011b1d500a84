package dev.inlay.publish.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.publish.tree.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.parser.Loc;
import net.sf.saxon.om.AttributeInfo;
import net.sf.saxon.om.FingerprintedQName;
import net.sf.saxon.om.NamespaceMap;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.str.StringView;
import net.sf.saxon.str.Twine8;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.Statistics;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.Untyped;

/** Builds Saxon's trees straight from tags, with no XML text in between. Safe for many threads. */
final class SaxonTrees {
    private final Configuration configuration;
    private final Map<String, NodeName> names = new ConcurrentHashMap<>();

    SaxonTrees(Configuration configuration) {
        this.configuration = configuration;
    }

    XdmNode document(Tag root) throws XPathException {
        TinyBuilder builder = new TinyBuilder(configuration.makePipelineConfiguration());
        builder.setStatistics(new Statistics(200, 200, 4, 2000));
        builder.open();
        builder.startDocument(0);
        feed(root, NamespaceMap.emptyMap(), builder);
        builder.endDocument();
        builder.close();
        return new XdmNode(builder.getCurrentRoot());
    }

    private void feed(Tag tag, NamespaceMap outer, TinyBuilder builder) throws XPathException {
        NodeName name = name(tag.name(), tag.namespace());
        NamespaceMap scope = outer;
        if (!tag.namespace().isEmpty()) {
            scope = scope.put(name.getPrefix(), name.getNamespaceUri());
        } else if (!scope.isEmpty()) {
            scope = scope.remove("");
        }
        List<String> pairs = tag.attributes();
        List<AttributeInfo> attributes = new ArrayList<>(pairs.size() / 2);
        for (int i = 0; i < pairs.size(); i += 2) {
            String attribute = pairs.get(i);
            int colon = attribute.indexOf(':');
            String namespace = colon < 0 ? "" : namespace(tag, attribute.substring(0, colon));
            if (colon >= 0 && namespace.isEmpty()) {
                continue;
            }
            NodeName attributeName = name(attribute, namespace);
            if (colon >= 0 && !attribute.startsWith("xml:")) {
                scope = scope.put(attributeName.getPrefix(), attributeName.getNamespaceUri());
            }
            attributes.add(
                    new AttributeInfo(attributeName, BuiltInAtomicType.UNTYPED_ATOMIC, pairs.get(i + 1), Loc.NONE, 0));
        }
        builder.startElement(name, Untyped.INSTANCE, SequenceTool.attributeMapFromList(attributes), scope, Loc.NONE, 0);
        List<Object> children = tag.children();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i) instanceof Tag inner) {
                feed(inner, scope, builder);
            } else if (!((String) children.get(i)).isEmpty()) {
                builder.characters(text((String) children.get(i)), Loc.NONE, 0);
            }
        }
        for (int i = 0; i < tag.metadata().size(); i++) {
            feed(tag.metadata().get(i), scope, builder);
        }
        builder.endElement();
    }

    private static String namespace(Tag tag, String prefix) {
        return prefix.equals("xml") ? NamespaceUri.XML.toString() : tag.get("xmlns:" + prefix);
    }

    /** Most text is ASCII, which Java can tell far faster than Saxon. */
    private static UnicodeString text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return bytes.length == text.length() ? new Twine8(bytes) : StringView.tidy(text);
    }

    private NodeName name(String qualified, String namespace) {
        String key = namespace.isEmpty() ? qualified : namespace + " " + qualified;
        NodeName name = names.get(key);
        if (name == null) {
            int colon = qualified.indexOf(':');
            String prefix = colon < 0 || namespace.isEmpty() ? "" : qualified.substring(0, colon);
            name = new FingerprintedQName(
                    prefix, NamespaceUri.of(namespace), qualified.substring(colon + 1), configuration.getNamePool());
            names.put(key, name);
        }
        return name;
    }
}
