package dev.inlay.validate;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.PlainText;
import dev.inlay.source.xml.SaxonSandbox;
import dev.inlay.source.xml.XmlWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** One Schematron schema, compiled to XSLT by SchXslt. What it finds in a document is kept as long as that is. Safe for many threads. */
final class SchematronSchema {
    private static final List<String> EXPRESSIONS = List.of("test", "context", "value", "select", "path", "subject");

    /** Comments and processing instructions cost a second parse, so only a schema that tests for them gets them. */
    private static final Pattern REMARK_TEST = Pattern.compile("(comment|processing-instruction)\\s*\\(");

    private final String file;
    private final SchematronModules modules;
    private final Processor processor = SaxonSandbox.processor();
    private final List<Element> written = new ArrayList<>();
    private final List<Message> faults = new ArrayList<>();
    private final Map<Document, List<Message>> found = Collections.synchronizedMap(new WeakHashMap<>());
    private String xslt = "";
    private boolean asksForRemarks;
    private @Nullable XsltExecutable executable;

    /** @param namedAt the setting that names the file */
    SchematronSchema(Documents documents, String file, Location namedAt) {
        this.file = file;
        this.modules = new SchematronModules(documents.sources());
        modules.read().add(file);
        Element root = documents.get(file).root().orElse(null);
        if (!documents.sources().exists(file)) {
            faults.add(Message.of(
                    ValidateRule.BAD_SCHEMATRON,
                    namedAt,
                    "there is no file '" + file + "'",
                    NearMiss.offer(file, documents.sources().files()) + "Correct the path."));
        } else if (root == null) {
            faults.addAll(documents.get(file).messages());
        } else if (!root.namespace().equals(SchematronModules.NAMESPACE)
                || !root.name().endsWith("schema")) {
            faults.add(Message.of(
                    ValidateRule.BAD_SCHEMATRON,
                    root.location(),
                    "this is no ISO Schematron schema",
                    "Its root must be <schema xmlns=\"" + SchematronModules.NAMESPACE + "\">."));
        } else {
            compile(documents);
        }
    }

    private void compile(Documents documents) {
        List<XmlProcessingError> errors = new ArrayList<>();
        List<String> complaints = new ArrayList<>();
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setResourceResolver(request -> modules.open(request.uri));
        compiler.setErrorList(errors);
        try {
            Xslt30Transformer schxslt = compiler.compile(
                            modules.open(SchematronModules.SCHXSLT + "pipeline-for-svrl.xsl"))
                    .load30();
            schxslt.setResourceResolver(request -> modules.open(request.uri));
            schxslt.setErrorReporter(error -> {});
            schxslt.setMessageHandler(said -> complaints.add(said.getStringValue()));
            XdmNode schema = processor.newDocumentBuilder().build(modules.open(SchematronModules.uri(file)));
            StringWriter out = new StringWriter();
            Serializer serializer = schxslt.newSerializer(out);
            serializer.setOutputProperty(Serializer.Property.INDENT, "yes");
            schxslt.setGlobalContextItem(schema);
            schxslt.applyTemplates(schema, serializer);
            xslt = out.toString();
            modules.read().stream()
                    .sorted()
                    .forEach(module -> documents.get(module).root().ifPresent(root -> root.walk(written::add)));
            asksForRemarks = modules.read().stream()
                    .flatMap(module -> documents.get(module).root().stream())
                    .anyMatch(root ->
                            REMARK_TEST.matcher(XmlWriter.fragment(root)).find());
            executable = compiler.compile(new StreamSource(new StringReader(xslt), SchematronModules.uri(file)));
        } catch (SaxonApiException | XPathException e) {
            errors.stream()
                    .filter(error -> !error.isWarning())
                    .forEach(error -> faults.add(fault(error.getLocation().getLineNumber(), error.getMessage())));
            if (faults.isEmpty()) {
                modules.read().stream()
                        .sorted()
                        .filter(documents.sources()::exists)
                        .forEach(module -> faults.addAll(documents.get(module).messages()));
            }
            if (faults.isEmpty()) {
                faults.add(
                        fault(0, complaints.isEmpty() ? String.valueOf(e.getMessage()) : String.join(" ", complaints)));
            }
        }
    }

    /** The files that it was compiled from. */
    Set<String> files() {
        return modules.read();
    }

    /** Why it cannot be run; none if it can. */
    List<Message> faults() {
        return faults;
    }

    /** @param state the files that the document is one of */
    List<Message> check(Document document, Documents state) {
        List<Message> known = found.get(document);
        if (known == null) {
            known = document.root().map(root -> run(root, state)).orElse(List.of());
            found.put(document, known);
        }
        return known;
    }

    private List<Message> run(Element root, Documents state) {
        if (executable == null) {
            return List.of();
        }
        try {
            SchematronSource input = new SchematronSource(root);
            XdmNode source = processor
                    .newDocumentBuilder()
                    .build(new StreamSource(
                            new StringReader(asksForRemarks ? input.xmlWithRemarks(state) : input.xml()),
                            SchematronModules.uri(root.origin().file())));
            Xslt30Transformer transformer = executable.load30();
            transformer.setMessageHandler(said -> {});
            // Saxon takes an error in a rule's context for no match, and only warns.
            List<XmlProcessingError> warnings = new ArrayList<>();
            transformer.setErrorReporter(warnings::add);
            transformer.setGlobalContextItem(source);
            XdmDestination report = new XdmDestination();
            transformer.applyTemplates(source, report);
            List<Message> messages = new ArrayList<>(SchematronReport.messages(report.getXdmNode(), input, file));
            warnings.stream()
                    .filter(warning -> warning.getMessage().contains("matching pattern"))
                    .forEach(warning ->
                            messages.add(fault(warning.getLocation().getLineNumber(), warning.getMessage())));
            return messages;
        } catch (SaxonApiException e) {
            return List.of(fault(e.getLineNumber(), String.valueOf(e.getMessage())));
        }
    }

    /** Saxon knows only the generated stylesheet, so the place is that of the longest expression which its line holds. */
    private Message fault(int line, String text) {
        String generated = xslt.lines()
                .skip(Math.max(0, line - 1))
                .findFirst()
                .filter(found -> line > 0)
                .orElse("")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&#34;", "\"")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
        Location place = Location.of(file);
        int longest = 0;
        for (Element element : written) {
            for (String attribute : EXPRESSIONS) {
                String expression = element.attribute(attribute, "");
                if (expression.length() > longest && generated.contains(expression)) {
                    longest = expression.length();
                    place = element.location();
                }
            }
        }
        return Message.of(ValidateRule.BAD_SCHEMATRON, place, PlainText.line(text));
    }
}
