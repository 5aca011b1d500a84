package dev.inlay.serve;

import com.google.gson.Gson;
import dev.inlay.build.Analysis;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.publish.Addresses;
import dev.inlay.query.Queries;
import dev.inlay.resolve.Publication;
import dev.inlay.rules.format.Format;
import dev.inlay.search.Hit;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import dev.inlay.uses.UsesAnswer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The read-only JSON routes for editors. Each answers as the command of its name does with {@code --json}. */
final class Api {
    private static final List<String> ROUTES = List.of("uses", "query", "search", "check", "page");

    private final Analysis analysis;
    private final Map<String, String> parameters;
    private final String site;

    Api(Analysis analysis, Map<String, String> parameters, String site) {
        this.analysis = analysis;
        this.parameters = parameters;
        this.site = site;
    }

    Reply answer(String route) {
        return switch (route) {
            case "uses" ->
                Reply.json(UsesAnswer.of(
                                analysis.reuse(),
                                required("unit"),
                                parameters.get("as"),
                                number("depth", Integer.MAX_VALUE))
                        .json()
                        .toString());
            case "query" ->
                Reply.json(new Queries(analysis.reuse(), parameters.get("as"))
                        .run(required("select"), parameters.getOrDefault("sort", ""))
                        .json()
                        .toString());
            case "search" ->
                Reply.json(Hit.json(analysis.search()
                                .find(required("words"), parameters.get("context"), number("limit", 10)))
                        .toString());
            case "check" -> Reply.json(Format.JSON.write(analysis.check()));
            case "page" -> Reply.json(new Gson().toJson(pages(required("file"))));
            default ->
                Reply.error(
                        404,
                        "There is no such route. " + NearMiss.offer(route, ROUTES) + "The routes are: "
                                + String.join(", ", ROUTES) + ".");
        };
    }

    /** Each page that holds a source file as a topic, alone or in a chunk. */
    Map<String, Object> pages(String file) {
        String path = file.startsWith(analysis.repo().root().toString())
                ? analysis.repo().pathOf(Path.of(file))
                : Address.normalise(file.replace('\\', '/'));
        Sources sources = analysis.repo().documents().sources();
        if (!sources.exists(path)) {
            throw Refusal.wrongCall(
                    "there is no file '" + path + "'",
                    NearMiss.offer(path, sources.files()) + "Give its path from the top of the doc repo.");
        }
        List<Map<String, String>> pages = new ArrayList<>();
        for (Publication publication : analysis.resolved().publications()) {
            String context = publication.context().name();
            publication.pages().stream()
                    .filter(page -> page.source().equals(path) || holds(page.root(), path))
                    .forEach(page -> pages.add(new TreeMap<>(Map.of(
                            "context",
                            context,
                            "address",
                            site + Address.encode(context) + "/" + Addresses.page(page)))));
        }
        return new TreeMap<>(Map.of("file", path, "pages", pages));
    }

    private static boolean holds(Element topic, String file) {
        return topic.origin().file().equals(file)
                || topic.elements("topic/topic").stream().anyMatch(inner -> holds(inner, file));
    }

    private int number(String name, int otherwise) {
        String value = parameters.get(name);
        if (value != null && !value.matches("\\d{1,9}")) {
            throw Refusal.wrongCall("the parameter '" + name + "' cannot be '" + value + "'", "Give a whole number.");
        }
        return value == null ? otherwise : Integer.parseInt(value);
    }

    private String required(String name) {
        String value = parameters.getOrDefault(name, "");
        if (value.isBlank()) {
            throw Refusal.wrongCall("the parameter '" + name + "' is missing", "Add ?" + name + "=... to the address.");
        }
        return value;
    }
}
