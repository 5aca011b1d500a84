package dev.inlay.editor.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.concurrent.Once;
import dev.inlay.editor.text.TypedText;
import dev.inlay.editor.text.XmlRepair;
import dev.inlay.message.Message;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One version of a file that is open in the editor. */
public final class Buffer {
    private static final Set<String> XML = Set.of("dita", "ditamap", "bookmap", "ditaval", "xml");

    /**
     * What the doc repo takes for the buffer.
     *
     * @param faults why the text as typed cannot be parsed; none if it can
     */
    private record Repaired(String text, List<Message> faults) {}

    private final String uri;
    private final int version;
    private final TypedText typed;
    private final Once<Repaired> readable = new Once<>(this::read);

    /** @param uri as the editor spells it */
    public Buffer(String uri, int version, TypedText typed) {
        this.uri = uri;
        this.version = version;
        this.typed = typed;
    }

    public String uri() {
        return uri;
    }

    public int version() {
        return version;
    }

    public TypedText typed() {
        return typed;
    }

    /** Whether it is written in XML. The editor also sends Markdown, and Inlay's own records. */
    public boolean isXml() {
        return XML.contains(Address.extension(typed.path()));
    }

    /** What keeps half-typed XML from being parsed; nothing if it is well formed. */
    public List<Message> faults() {
        return readable.get().faults;
    }

    /** The text as typed, or well-formed XML that is as near to it as can be. */
    public String wellFormed() {
        return readable.get().text;
    }

    private Repaired read() {
        String text = typed.text();
        String repaired = isXml() ? XmlRepair.of(typed) : text;
        if (repaired.equals(text)) {
            return new Repaired(text, List.of());
        }
        // The parser has the last word on what is well formed.
        Document parsed = new Documents(Sources.NONE, List.of()).parse(typed.path(), text);
        return parsed.root().isPresent() ? new Repaired(text, List.of()) : new Repaired(repaired, parsed.messages());
    }

    /**
     * The bytes that the doc repo reads in place of the saved ones; empty where it can read those.
     *
     * @param saved the file on disk, whose encoding and byte-order mark are kept
     */
    Optional<byte[]> unsaved(Optional<SourceText> saved) {
        String text = wellFormed().startsWith("\uFEFF") ? wellFormed().substring(1) : wellFormed();
        if (saved.filter(onDisk -> onDisk.text().equals(text)).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(saved.filter(SourceText::byteOrderMark)
                .or(() -> declared(text))
                .map(model -> model.encode(text))
                .orElseGet(() -> text.getBytes(UTF_8)));
    }

    /** The encoding that the XML declaration names. */
    private static Optional<SourceText> declared(String text) {
        try {
            String declaration = text.substring(0, text.indexOf('>') + 1).replaceAll("[^\\s -~]", "?");
            return Optional.of(SourceText.decode(declaration.getBytes(UTF_8)));
        } catch (SourceText.Undecodable unknown) {
            return Optional.empty();
        }
    }
}
