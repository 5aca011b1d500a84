package dev.inlay.publish.xslt;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.publish.tree.Tag;
import dev.inlay.source.xml.SaxonSandbox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import net.sf.saxon.s9api.Destination;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** A stylesheet in a Saxon of its own, which can read and write nothing but its input and its result. */
final class CompiledStylesheet {
    private final String uri;
    private final SaxonTrees trees;
    private final XsltExecutable executable;

    CompiledStylesheet(String uri, StylesheetModules modules) {
        this.uri = uri;
        Processor processor = SaxonSandbox.processor();
        // Each run asks for a reporter, and Saxon's own opens a buffered writer.
        processor.getUnderlyingConfiguration().setErrorReporterFactory(configuration -> error -> {});
        trees = new SaxonTrees(processor.getUnderlyingConfiguration());
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setResourceResolver(request -> modules.open(request.uri));
        List<XmlProcessingError> errors = new ArrayList<>();
        compiler.setErrorList(errors);
        try {
            executable = compiler.compile(modules.open(uri));
        } catch (SaxonApiException | XPathException e) {
            List<Message> messages = errors.stream()
                    .filter(error -> !error.isWarning())
                    .map(error -> message(PublishRule.STYLESHEET_ERROR, error.getLocation(), error.getMessage()))
                    .toList();
            throw Refusal.of(
                    messages.isEmpty()
                            ? List.of(message(PublishRule.STYLESHEET_ERROR, null, e.getMessage()))
                            : messages);
        }
    }

    /** Runs it. A failure is given as a message, and the result is then false. */
    boolean run(
            Tag input,
            Map<String, String> parameters,
            Function<Xslt30Transformer, Destination> destination,
            Consumer<Message> messages) {
        try {
            Xslt30Transformer transformer = executable.load30();
            transformer.setMessageHandler(said -> messages.accept(
                    message(PublishRule.STYLESHEET_MESSAGE, said.getLocation(), said.getStringValue())));
            if (!parameters.isEmpty()) {
                Map<QName, XdmValue> values = new HashMap<>();
                parameters.forEach((name, value) -> values.put(new QName(name), new XdmAtomicValue(value)));
                transformer.setStylesheetParameters(values);
            }
            XdmNode document = trees.document(input);
            transformer.setGlobalContextItem(document);
            transformer.applyTemplates(document, destination.apply(transformer));
            return true;
        } catch (SaxonApiException | XPathException e) {
            Throwable cause = e instanceof XPathException ? e : e.getCause();
            messages.accept(message(
                    PublishRule.STYLESHEET_ERROR,
                    cause instanceof XPathException failure ? failure.getLocator() : null,
                    e.getMessage()));
            return false;
        }
    }

    private Message message(PublishRule rule, net.sf.saxon.s9api.@Nullable Location at, @Nullable String text) {
        Location location = at == null || at.getSystemId() == null
                ? Location.of(StylesheetModules.file(uri))
                : new Location(
                        StylesheetModules.file(at.getSystemId()),
                        Math.max(0, at.getLineNumber()),
                        Math.max(1, at.getColumnNumber()));
        return Message.of(rule, location, String.valueOf(text).strip());
    }
}
