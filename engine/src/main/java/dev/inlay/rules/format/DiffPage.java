package dev.inlay.rules.format;

import static dev.inlay.rules.format.CheckJson.object;
import static java.util.Objects.requireNonNull;

import dev.inlay.message.Message;
import dev.inlay.rules.Finding;
import dev.inlay.rules.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URL;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;

/** One HTML page with the resolved word diff for each context. */
final class DiffPage {
    private static final String STYLESHEET = "/dev/inlay/xslt/check/check.xsl";

    private DiffPage() {}

    static String of(Outcome outcome) {
        String json = CheckJson.write(object(
                "summary", outcome.summary(),
                "fails", outcome.fails(),
                "base", outcome.base().toString(),
                "author", outcome.author(),
                "notes", outcome.notes(),
                "findings", outcome.findings().stream().map(DiffPage::finding).toList(),
                "changes",
                        outcome.changes().stream()
                                .filter(change -> !change.gap())
                                .map(change -> object(
                                        "unit",
                                        change.unit().toString(),
                                        "extent",
                                        change.extent(),
                                        "standing",
                                        change.standing(),
                                        "reach",
                                        change.reach()))
                                .toList()));
        URL stylesheet = requireNonNull(DiffPage.class.getResource(STYLESHEET));
        try (InputStream in = stylesheet.openStream()) {
            Xslt30Transformer transformer = new Processor(false)
                    .newXsltCompiler()
                    .compile(new StreamSource(in, stylesheet.toString()))
                    .load30();
            transformer.setStylesheetParameters(Map.of(new QName("json"), new XdmAtomicValue(json)));
            StringWriter page = new StringWriter();
            transformer.callTemplate(null, transformer.newSerializer(page));
            return page + "\n";
        } catch (IOException | SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, Object> finding(Finding finding) {
        Message message = finding.brief();
        return object(
                "rule", message.rule().id(),
                "severity", message.severity().id(),
                "location", message.location().toString(),
                "text", message.text(),
                "remedy", message.remedy(),
                "unit", finding.change() == null ? "" : finding.change().unit().toString(),
                "ways", finding.ways());
    }
}
