package dev.inlay.init;

import dev.inlay.config.Context;
import dev.inlay.config.ContextNames;
import dev.inlay.config.Discovery;
import dev.inlay.config.DocRepo;
import dev.inlay.config.KnownErrors;
import dev.inlay.config.Settings;
import dev.inlay.source.Element;
import dev.inlay.uses.CodeOwners;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The {@code inlay.xml} that a repo's maps, filters, project files and CODEOWNERS suggest. */
final class Proposal {
    private final DocRepo repo;
    private final CodeOwners codeOwners;
    private final Map<String, List<Element>> filters = new TreeMap<>();
    private final MapSurvey survey;
    /** The root maps that get no context, each with the reason. */
    private final Map<String, String> leftOut = new TreeMap<>();

    private final List<Context> contexts;

    Proposal(DocRepo repo) {
        this.repo = repo;
        this.codeOwners = CodeOwners.read(repo.documents().sources(), repo.root());
        for (String filter : Discovery.filters(repo.documents().sources())) {
            filters.put(
                    filter,
                    repo.documents().get(filter).root().stream()
                            .flatMap(root -> root.elements().stream())
                            .filter(rule -> rule.name().equals("prop") && rule.has("att"))
                            .toList());
        }
        this.survey = new MapSurvey(
                repo.documents(),
                filters.values().stream()
                        .flatMap(List::stream)
                        .map(rule -> rule.attribute("att", "").strip())
                        .collect(Collectors.toSet()));
        this.contexts = paired(published(repo.settings().contexts()));
    }

    /** The contexts of project files, and each other root map with its filters. */
    List<Context> contexts() {
        return contexts;
    }

    /** How many root maps get no context. */
    int leftOut() {
        return leftOut.size();
    }

    private static boolean isOfProject(Context context) {
        return !context.location().file().equals(context.map());
    }

    /** Without archives and submaps, unless there is nothing else. What a current project file names is neither. */
    private List<Context> published(List<Context> found) {
        Archives archives = new Archives(
                found.stream().map(context -> context.location().file()).toList());
        List<Context> current =
                without(found, context -> archives.holds(context.location().file()), "archived");
        Submaps submaps = new Submaps(
                survey, current.stream().map(Context::map).distinct().toList());
        Set<String> namesakes =
                filters.keySet().stream().map(ContextNames::ofMap).collect(Collectors.toSet());
        List<Context> published = without(
                current,
                context -> !isOfProject(context)
                        && !namesakes.contains(ContextNames.ofMap(context.map()))
                        && submaps.holds(context.map()),
                "a submap");
        published.forEach(context -> leftOut.remove(context.map()));
        return published;
    }

    private List<Context> without(List<Context> all, Predicate<Context> unpublished, String reason) {
        Map<Boolean, List<Context>> parted = all.stream().collect(Collectors.partitioningBy(unpublished));
        List<Context> rest = parted.getOrDefault(false, List.of());
        if (rest.isEmpty()) {
            return all;
        }
        parted.getOrDefault(true, List.of()).forEach(context -> leftOut.put(context.map(), reason));
        return rest;
    }

    private List<Context> paired(List<Context> found) {
        Map<String, List<Element>> free = new TreeMap<>(filters);
        free.keySet().removeIf(new Archives(filters.keySet())::holds);
        for (Context context : found) {
            context.filters().forEach(free::remove);
            survey.inMaps(context.map(), MapSurvey.Summary::filters).forEach(free::remove);
        }
        List<String> maps = found.stream()
                .filter(context -> !isOfProject(context))
                .map(Context::map)
                .toList();
        List<Pairing.Pair> pairs = new Pairing(survey, maps, free).pairs();
        ContextNames names = new ContextNames();
        List<Context> all = new ArrayList<>();
        for (Context context : found) {
            List<String> own = pairs.stream()
                    .filter(pair -> pair.map().path().equals(context.map()))
                    .map(pair -> pair.filter().path())
                    .sorted()
                    .toList();
            if (own.isEmpty() || !context.filters().isEmpty()) {
                all.add(Context.of(names.invent(context.name()), context.map(), context.filters()));
            }
            for (String filter : own) {
                String name = own.size() == 1 ? context.name() : name(context, filter, pairs);
                all.add(Context.of(names.invent(name), context.map(), List.of(filter)));
            }
        }
        return all;
    }

    /** The filter's name, if that tells the pair apart; else the map's too. */
    private static String name(Context map, String filter, List<Pairing.Pair> all) {
        String name = ContextNames.ofMap(filter);
        long namesakes = all.stream()
                .filter(pair -> ContextNames.ofMap(pair.filter().path()).equals(name))
                .count();
        return namesakes == 1 ? name : map.name() + "-" + name;
    }

    /** Where all contexts would get one owner they get none, so that CODEOWNERS still decides file by file. */
    String text() {
        boolean owned = contexts.stream().map(this::owner).distinct().count() > 1;
        StringBuilder text = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <inlay version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation=".inlay/inlay.xsd">
                """);
        for (Context context : contexts) {
            text.append("  <context")
                    .append(attribute("name", context.name()))
                    .append(attribute("map", context.map()))
                    .append(attribute("filter", String.join(", ", context.filters())))
                    .append(attribute("owner", owned ? owner(context) : ""))
                    .append("/>\n");
        }
        if (!leftOut.isEmpty()) {
            text.append(
                    "\n  <!-- No map includes these, but they seem not to be publications. For one that is, add a context.\n");
            leftOut.forEach(
                    (map, reason) -> text.append("  " + inComment(KnownErrors.escape(map)) + ": " + reason + "\n"));
            text.append("  -->\n");
        }
        List<String> owners = contexts.stream()
                .map(this::owner)
                .filter(owner -> !owner.isEmpty())
                .distinct()
                .toList();
        text.append(
                owners.isEmpty()
                        ? "\n  <!-- To guard contexts from one another, give each an owner=\"team\", and say who writes for it:\n  <owner name=\"team\" authors=\"*@team.example.org\"/>\n  -->\n"
                        : "\n  <!-- From CODEOWNERS. List each team's git addresses, so that its edits of its own content need no decision. -->\n");
        owners.forEach(owner -> text.append("  <owner")
                .append(attribute("name", owner))
                .append(" authors=\"")
                .append(owner.startsWith("@") ? "" : KnownErrors.escape(owner))
                .append("\"/>\n"));
        text.append(
                "\n  <!-- A change must not edit text that only another team publishes, unasked, nor make a link dead. -->\n");
        List.of("others-text", "broken-link")
                .forEach(rule ->
                        text.append("  <rule").append(attribute("id", rule)).append(" severity=\"error\"/>\n"));
        for (String schema : Discovery.schematron(repo.documents())) {
            text.append(
                            "\n  <!-- To run these rules on every topic and map, take this out of its comment:\n  <schematron")
                    .append(inComment(attribute("file", schema)))
                    .append("/>\n  -->\n");
        }
        return text.append("</inlay>\n").toString();
    }

    /** That of its filter, if that file has owners of its own; else that of its map. */
    private String owner(Context context) {
        List<String> general = codeOwners.owners(Settings.FILE);
        return context.filters().stream()
                .map(codeOwners::owners)
                .filter(owners -> !owners.isEmpty() && !owners.equals(general))
                .findFirst()
                .orElse(codeOwners.owners(context.map()))
                .stream()
                .findFirst()
                .orElse("");
    }

    /** A comment cannot hold two hyphens. */
    private static String inComment(String escaped) {
        return escaped.replace("--", "-&#45;");
    }

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + KnownErrors.escape(value) + "\"";
    }
}
