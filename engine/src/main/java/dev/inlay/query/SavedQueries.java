package dev.inlay.query;

import dev.inlay.config.DocRepo;
import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Publication;
import dev.inlay.resolve.Resolver;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import dev.inlay.uses.DocSet;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The queries of {@code inlay.xml}, answered: pages of the report, checks of the build, and lists in topics. */
public final class SavedQueries {
    private static final int MESSAGES = 100;

    /** One saved query and what it finds. */
    public record Answer(String name, String title, String select, Table table) {}

    private final Reuse reuse;
    private final Map<String, Answer> answers = new LinkedHashMap<>();
    private final List<Message> messages = new ArrayList<>();

    public SavedQueries(Reuse reuse) {
        this.reuse = reuse;
        List<Element> saved = reuse.repo().settings().sections("query");
        if (!saved.isEmpty()) {
            Queries queries = new Queries(reuse, null);
            saved.forEach(query -> answer(query, queries));
        }
    }

    private void answer(Element query, Queries queries) {
        String name = query.attribute("name", "");
        String select = query.attribute("select", "");
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*")
                || answers.keySet().stream().anyMatch(name::equalsIgnoreCase)) {
            messages.add(Message.of(
                    QueryRule.BAD_QUERY,
                    query.location(),
                    "'" + name + "' cannot name this query",
                    "Give it a name of its own, of letters, digits, _ and -."));
            return;
        }
        try {
            Answer answer = new Answer(
                    name, query.attribute("title", name), select, queries.answer(select, query.attribute("sort", "")));
            answers.put(name, answer);
            if (query.attribute("fail", "").matches("true|1")) {
                answer.table.rows().stream().limit(MESSAGES).forEach(row -> messages.add(failure(answer, row, query)));
            }
        } catch (Refusal refusal) {
            List<String> lines =
                    Objects.toString(refusal.getMessage(), "").lines().toList();
            messages.add(Message.of(
                    QueryRule.BAD_QUERY,
                    query.location(),
                    lines.get(0).replaceFirst("^error: ", ""),
                    lines.get(lines.size() - 1).strip()));
        }
    }

    private static Message failure(Answer answer, List<String> row, Element query) {
        String file = answer.table.cell(row, "file");
        Location location = file.isEmpty()
                ? query.location()
                : new Location(file, Integer.parseInt(answer.table.cell(row, "line")), 1);
        return Message.of(
                QueryRule.QUERY_MATCHED,
                location,
                "the query '" + answer.title + "' finds '" + row.get(0) + "'",
                "Mend it, or change the query at " + query.location() + ".");
    }

    public List<Answer> answers() {
        return List.copyOf(answers.values());
    }

    /** Failing and faulty queries, and lists that ask for none that is saved. */
    public List<Message> messages() {
        List<Message> all = new ArrayList<>(messages);
        List<String> names = reuse.repo().settings().sections("query").stream()
                .map(query -> query.attribute("name", ""))
                .toList();
        reuse.current().stream()
                .flatMap(publication -> publication.lists().stream())
                .filter(list -> !names.contains(list.attribute("value", "")))
                .forEach(list -> all.add(Message.of(
                        QueryRule.BAD_QUERY,
                        list.location(),
                        "inlay.xml saves no query '" + list.attribute("value", "") + "'",
                        NearMiss.offer(list.attribute("value", ""), names)
                                + "Add <query name=\"…\" select=\"…\"/> to it.")));
        return Message.merged(all);
    }

    /** The doc set to publish: each list that asks for a query holds links to the topics found, as far as its context has them. */
    public DocSet filled() {
        DocRepo repo = reuse.repo();
        return new DocSet(reuse.set().publications().stream()
                .map(publication ->
                        publication.lists().isEmpty() || publication.context().rev() != null
                                ? publication
                                : Resolver.resolve(
                                        repo.documents(),
                                        publication.context(),
                                        repo.settings().contexts(),
                                        name -> topics(name, publication)))
                .toList());
    }

    private List<Unit> topics(String name, Publication publication) {
        Answer answer = answers.get(name);
        return answer == null
                ? List.of()
                : answer.table.rows().stream()
                        .map(row -> Unit.parse(row.get(0)))
                        .filter(unit -> reuse.placements(unit).stream()
                                .anyMatch(placement -> placement.publication().equals(publication)))
                        .distinct()
                        .toList();
    }
}
