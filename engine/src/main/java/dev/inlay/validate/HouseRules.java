package dev.inlay.validate;

import dev.inlay.concurrent.Once;
import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.source.Document;
import dev.inlay.source.Documents;
import dev.inlay.source.Library;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A team's own rules: the Schematron schemas that {@code inlay.xml} names. They are compiled when first needed. Safe for many threads. */
public final class HouseRules {
    private final Map<String, Location> named;
    private final Once<List<SchematronSchema>> schemas;

    private HouseRules(DocRepo repo) {
        this.named = repo.settings().schematron();
        this.schemas = new Once<>(() -> named.entrySet().stream()
                .map(schema -> new SchematronSchema(repo.documents(), schema.getKey(), schema.getValue()))
                .toList());
    }

    public static HouseRules of(DocRepo repo) {
        return new HouseRules(repo);
    }

    /** Those of another state of the doc repo: these same ones, with all that they have found, if none of their files differs. */
    public HouseRules in(DocRepo other, Predicate<String> same) {
        boolean unchanged = named.equals(other.settings().schematron())
                && schemas.ifMade()
                        .filter(made -> made.stream()
                                .flatMap(schema -> schema.files().stream())
                                .allMatch(same))
                        .isPresent();
        return unchanged ? this : of(other);
    }

    public boolean isEmpty() {
        return named.isEmpty();
    }

    /** The schemas, and the files that they include. */
    public Set<String> files() {
        return schemas.get().stream().flatMap(schema -> schema.files().stream()).collect(Collectors.toSet());
    }

    /** What the rules find in some topics and maps, and why any rule cannot be run. A library's files are its own team's to judge. */
    public List<Message> check(Collection<Document> documents, Documents state) {
        List<Message> messages = new ArrayList<>();
        for (SchematronSchema schema : schemas.get()) {
            messages.addAll(schema.faults());
            Map<Location, Message> failures = new HashMap<>();
            List<Document> own = documents.stream()
                    .filter(document -> !document.path().startsWith(Library.FOLDER))
                    .sorted(Comparator.comparing(Document::path))
                    .toList();
            List<List<Message>> found = own.parallelStream()
                    .map(document -> schema.check(document, state))
                    .toList();
            for (int i = 0; i < own.size(); i++) {
                for (Message message : found.get(i)) {
                    if (message.rule() == ValidateRule.BAD_SCHEMATRON) {
                        // A rule that fails does so in many files, and is told once.
                        failures.putIfAbsent(
                                message.location(),
                                Message.of(
                                        message.rule(),
                                        message.location(),
                                        message.text(),
                                        "It failed first on " + own.get(i).path() + ". " + message.remedy()));
                    } else {
                        messages.add(message);
                    }
                }
            }
            messages.addAll(failures.values());
        }
        return messages;
    }
}
