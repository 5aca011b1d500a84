package dev.inlay.config;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.message.Severity;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@code inlay.xml} says, or what stands in for it where there is none. Safe for many threads. */
public final class Settings {
    public static final String FILE = "inlay.xml";

    private final Documents documents;
    private final List<Element> sections;
    private final KnownErrors known;
    private final Map<String, Severity> severities = new TreeMap<>();
    private final List<Context> declared;
    private final List<Message> unread = new ArrayList<>();
    private @Nullable List<Context> discovered;

    private Settings(Documents documents, List<Element> sections, List<Context> declared) {
        this.documents = documents;
        this.sections = sections;
        this.declared = declared;
        this.known = new KnownErrors(documents);
        for (Element rule : sections("rule")) {
            severities.put(
                    rule.attribute("id", "").strip(),
                    Severity.valueOf(rule.attribute("severity", "").strip().toUpperCase(Locale.ROOT)));
        }
    }

    /**
     * The settings among some sources: the working tree's, or a commit's.
     *
     * @throws Refusal with every fault, if they cannot be read as they were meant
     */
    public static Settings read(Documents documents) {
        if (!documents.sources().exists(FILE)) {
            return new Settings(documents, List.of(), List.of());
        }
        Element root = StoredFile.open(documents, FILE, "inlay");
        List<Message> faults = new ArrayList<>();
        new Schema(documents.sources()).check(root, faults);
        List<Context> contexts = DeclaredContexts.read(documents, root, faults);
        if (!faults.isEmpty()) {
            throw Refusal.of(Message.merged(faults));
        }
        return new Settings(documents, root.elements(), contexts);
    }

    /** The declared contexts in their order; where none is declared, those that the repo's files suggest. */
    public synchronized List<Context> contexts() {
        if (discovered == null) {
            discovered = declared.isEmpty() ? Discovery.contexts(documents, unread::add) : declared;
        }
        return discovered;
    }

    /** What {@link #contexts()} had to pass over, if it has been asked. */
    public synchronized List<Message> warnings() {
        return List.copyOf(unread);
    }

    /** Only the contexts that {@code inlay.xml} declares. */
    public List<Context> declaredContexts() {
        return declared;
    }

    /** The contexts of these names, in the settings' order; all of them for no names. */
    public List<Context> contexts(Collection<String> names) {
        List<String> all = contexts().stream().map(Context::name).toList();
        for (String name : names) {
            if (!all.contains(name)) {
                throw Refusal.wrongCall(
                        "there is no context '" + name + "'",
                        NearMiss.offer(name, all) + "The contexts are: " + String.join(", ", all) + ".");
            }
        }
        return contexts().stream()
                .filter(context -> names.isEmpty() || names.contains(context.name()))
                .toList();
    }

    /** The teams whose authors are listed. A context may also name an owner that is not. */
    public List<Owner> owners() {
        Map<String, List<String>> authors = new LinkedHashMap<>();
        for (Element owner : sections("owner")) {
            Pattern.compile("[\\s,;]+")
                    .splitAsStream(owner.attribute("authors", ""))
                    .filter(author -> !author.isEmpty())
                    .forEach(
                            authors.computeIfAbsent(owner.attribute("name", "").strip(), name -> new ArrayList<>())
                                    ::add);
        }
        return authors.entrySet().stream()
                .map(entry -> new Owner(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    /** The XML catalogs that find the DTDs of the repo's own specialisations. */
    public List<String> catalogs() {
        return sections("catalog").stream()
                .map(catalog -> RepoPaths.resolve(documents.sources(), FILE, catalog.attribute("file", "")))
                .toList();
    }

    /** The Schematron schemas of the team's own rules, each with the setting that names it. */
    public Map<String, Location> schematron() {
        Map<String, Location> schemas = new LinkedHashMap<>();
        for (Element schema : sections("schematron")) {
            schemas.putIfAbsent(
                    RepoPaths.resolve(documents.sources(), FILE, schema.attribute("file", "")), schema.location());
        }
        return schemas;
    }

    /** The severities that are set, by rule id. */
    public Map<String, Severity> severities() {
        return Collections.unmodifiableMap(severities);
    }

    /** The children of {@code <inlay>} of one name. The schema has checked their names and fixed values. */
    public List<Element> sections(String name) {
        return sections.stream().filter(section -> section.name().equals(name)).toList();
    }

    /** The messages as the user should see them: merged, at the severities set, without those that are off or known. */
    public List<Message> apply(Collection<Message> messages) {
        return known.without(graded(messages));
    }

    /** The same, with the known ones. */
    public List<Message> graded(Collection<Message> messages) {
        return Message.merged(messages.stream()
                .map(message ->
                        message.at(severities.getOrDefault(message.rule().id(), message.severity())))
                .filter(message -> message.severity() != Severity.OFF)
                .toList());
    }
}
