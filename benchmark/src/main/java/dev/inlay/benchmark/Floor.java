package dev.inlay.benchmark;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The least that any build must do: a new JVM parses each source once, in parallel. */
public final class Floor {
    private Floor() {}

    static List<String> command(Path repo) {
        return List.of(
                Launcher.java(), "-cp", System.getProperty("java.class.path"), Floor.class.getName(), repo.toString());
    }

    public static void main(String[] args) throws IOException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            sources = files.filter(file -> file.toString().matches(".*\\.(dita|ditamap|xml)"))
                    .toList();
        }
        long events =
                sources.parallelStream().mapToLong(file -> parse(factory, file)).sum();
        System.out.println(sources.size() + " files, " + events + " events");
    }

    private static long parse(XMLInputFactory factory, Path file) {
        long events = 0;
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            for (; reader.hasNext(); reader.next()) {
                events +=
                        reader.isCharacters() ? Integer.signum(reader.getText().length()) : 1;
            }
            reader.close();
        } catch (IOException | XMLStreamException e) {
            System.err.println(file + ": " + e.getMessage());
        }
        return events;
    }
}
