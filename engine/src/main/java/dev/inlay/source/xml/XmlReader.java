package dev.inlay.source.xml;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.source.Doctype;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import dev.inlay.source.Limits;
import dev.inlay.source.PlainText;
import dev.inlay.source.SourceRule;
import dev.inlay.source.SourceText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Parses one file with Woodstox. Every outside reference is answered here, from the doc repo or not at all. */
public final class XmlReader {
    private static final WstxInputFactory FACTORY = factory();
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");

    private static final String LITERAL = "\"[^\"]*+\"|'[^']*+'";
    private static final Pattern EXTERNAL_ID = Pattern.compile(
            "(?s)(?:\\s++|<!--.*?-->|<\\?.*?\\?>)*+<!DOCTYPE\\s++[^\\s\\[>]++\\s++(?<id>SYSTEM|PUBLIC\\s*+(?<public>"
                    + LITERAL + "))\\s*+(?<system>" + LITERAL + ")?");

    private static final Pattern SCHEMA = Pattern.compile("href\\s*=\\s*[\"']([^\"']*)");

    private final DtdFinder grammars;
    private final String file;
    private final List<Message> messages = new ArrayList<>();
    private final List<String> entityFiles = new ArrayList<>();
    private DtdDefaults grammar = DtdDefaults.NONE;
    private Doctype declared = Doctype.NONE;
    private String identifier = "";
    private Supplier<Location> place;

    public XmlReader(DtdFinder grammars, String file) {
        this.grammars = grammars;
        this.file = file;
        this.place = () -> new Location(file, 1, 1);
    }

    private static WstxInputFactory factory() {
        WstxInputFactory factory = new WstxInputFactory();
        ReaderConfig config = factory.getConfig();
        // Namespaces are bound by TreeBuilder, which knows the prefixes that the standard DTDs declare.
        config.doSupportNamespaces(false);
        config.doParseLazily(false);
        config.doCacheDTDs(false);
        config.setMaxEntityCount(Limits.ENTITIES);
        config.setMaxEntityDepth(Limits.DEPTH);
        config.setMaxTextLength(Limits.TEXT);
        config.setMaxAttributeSize(Limits.TEXT);
        return factory;
    }

    public Document read(String text) {
        return read(text, true);
    }

    /**
     * Parses a text.
     *
     * @param written whether the text is what the user wrote, so that offsets into it mean something
     */
    public Document read(String text, boolean written) {
        try {
            XMLStreamReader2 reader = open(text);
            TreeBuilder tree = new TreeBuilder(reader, file, written);
            place = tree::location;
            while (reader.hasNext()) {
                switch (reader.next()) {
                    case XMLStreamConstants.START_ELEMENT -> tree.start(grammar, declared);
                    case XMLStreamConstants.END_ELEMENT -> tree.end();
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                        tree.text();
                    case XMLStreamConstants.DTD ->
                        internalSubset(reader.getDTDInfo().getDTDInternalSubset());
                    case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
                        tree.instruction(reader.getPITarget());
                        schemaInstruction(reader.getPITarget(), reader.getPIData());
                    }
                    default -> {}
                }
            }
            reader.close();
            return new Document(file, tree.root(), messages, doctype(tree.root()));
        } catch (XMLStreamException e) {
            messages.add(describe(e));
            return new Document(file, null, messages);
        }
    }

    private void internalSubset(@Nullable String subset) {
        if (subset != null && (subset.contains("<!ELEMENT") || subset.contains("<!ATTLIST") || subset.contains("%"))) {
            declared = new DtdReader(grammars).readSubset(subset, file, declared);
        }
    }

    /** RELAX NG and XSD are not read, so one of the user's own leaves the grammar incomplete. */
    private void schemaInstruction(String target, String data) {
        Matcher href = SCHEMA.matcher(data);
        if (target.equals("xml-model") && !data.contains("schematron") && href.find()) {
            schema(href.group(1));
        }
    }

    private void schema(String address) {
        if (identifier.isEmpty() && !address.isEmpty() && !address.endsWith(".sch")) {
            identifier = address;
            declared = DtdFinder.isStandardFile(address) ? declared : DtdDefaults.UNSEEN.doctype();
        }
    }

    private Doctype doctype(@Nullable Element root) {
        schema(root == null ? "" : root.attribute("xsi:noNamespaceSchemaLocation", ""));
        return new Doctype(declared.kind(), identifier, declared.elements(), declared.globalAttributes());
    }

    private XMLStreamReader2 open(String text) throws XMLStreamException {
        ReaderConfig config = FACTORY.createPrivateConfig();
        config.setDtdResolver(this::external);
        config.setEntityResolver(this::external);
        config.setUndeclaredEntityResolver((publicId, systemId, base, name) -> undeclared(name));
        SystemId id = SystemId.construct(Address.encode(file));
        Reader characters = new StringReader(withoutExternalId(withoutDeclaration(text)));
        return FACTORY.createSR(config, id, ReaderBootstrapper.getInstance(null, id, characters, null), false, false);
    }

    /** The text is decoded already, and editors leave blank lines before the declaration. Blanks keep positions. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.lookingAt() ? blanked(text, 0, declaration.end()) : text;
    }

    /**
     * Takes the grammar that the DOCTYPE names, and hides that name: Woodstox would make a URI of it, from the current
     * folder, and fail on a space or a drive letter in either.
     */
    private String withoutExternalId(String text) {
        Matcher doctype = EXTERNAL_ID.matcher(text);
        if (!doctype.lookingAt()) {
            return text;
        }
        String publicId = PlainText.line(unquoted(doctype.group("public")));
        String systemId = unquoted(doctype.group("system"));
        grammar = grammars.of(publicId, systemId, file);
        declared = grammar.doctype();
        identifier = publicId.isEmpty() ? systemId : publicId;
        return blanked(text, doctype.start("id"), doctype.end());
    }

    private static String unquoted(@Nullable String literal) {
        return literal == null ? "" : literal.substring(1, literal.length() - 1);
    }

    private static String blanked(String text, int start, int end) {
        StringBuilder blanked = new StringBuilder(text);
        for (int i = start; i < end; i++) {
            if (text.charAt(i) != '\n' && text.charAt(i) != '\r') {
                blanked.setCharAt(i, ' ');
            }
        }
        return blanked.toString();
    }

    private Reader external(@Nullable String publicId, String systemId, @Nullable String base, String name) {
        String id = Objects.toString(publicId, "");
        if (DtdFinder.isStandard(id)) {
            return new StringReader("");
        }
        // Woodstox does not say which file declared the entity, so each one read so far is tried.
        Optional<String> found = Stream.concat(Stream.of(file), entityFiles.stream())
                .flatMap(from -> grammars.locate(id, systemId, from).stream())
                .findFirst();
        String what = "the entity '" + name + "' names '" + systemId + "', which ";
        try {
            if (found.isPresent()) {
                if (!entityFiles.contains(found.get())) {
                    entityFiles.add(found.get());
                }
                return new StringReader(grammars.text(found.get()));
            }
            if (Address.isExternal(systemId) || Address.of(file, systemId).leavesRepo()) {
                report(SourceRule.OUTSIDE_REPO, what + "is outside the doc repo");
            } else {
                report(SourceRule.UNREADABLE_FILE, what + "does not exist");
            }
        } catch (IOException | SourceText.Undecodable e) {
            report(SourceRule.UNREADABLE_FILE, what + "cannot be read: " + e.getMessage());
        }
        return new StringReader("");
    }

    /** DITA 1.0 to 1.2 declare {@code nbsp}, and writers go on using it. */
    private Reader undeclared(String name) {
        String text = grammar.entities().get(name);
        if (text == null && !name.equals("nbsp")) {
            report(SourceRule.UNDEFINED_ENTITY, "the entity '&" + name + ";' is not declared");
            return new StringReader("&amp;" + name + ";");
        }
        return new StringReader(text == null ? "\u00A0" : text);
    }

    private void report(SourceRule rule, String text) {
        messages.add(Message.of(rule, place.get(), text));
    }

    private Message describe(XMLStreamException e) {
        String text = Objects.toString(e.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("")
                .strip();
        var at = e.getLocation();
        boolean inFile = at != null && Address.encode(file).equals(at.getSystemId()) && at.getLineNumber() > 0;
        Location location = inFile && at != null
                ? new Location(file, at.getLineNumber(), Math.max(1, at.getColumnNumber()))
                : place.get();
        return text.contains("limit")
                ? Message.of(SourceRule.LIMIT_EXCEEDED, location, text)
                : Message.of(SourceRule.MALFORMED_XML, location, "malformed XML: " + text);
    }
}
