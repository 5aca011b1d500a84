package dev.inlay.init;

import dev.inlay.config.Context;
import dev.inlay.config.ContextNames;
import dev.inlay.config.Discovery;
import dev.inlay.config.DocRepo;
import dev.inlay.config.KnownErrors;
import dev.inlay.config.Settings;
import dev.inlay.resolve.Resolver;
import dev.inlay.source.Address;
import dev.inlay.source.ConditionalAttributes;
import dev.inlay.source.Element;
import dev.inlay.uses.CodeOwners;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The {@code inlay.xml} that a repo's maps, filters, project files and CODEOWNERS suggest. */
final class Proposal {
    /** Past this many contexts, a filter goes with one map only: one that it affects much, and is named like if there is any. */
    private static final int MOST_PAIRS = 12;

    private record Pair(Context map, String filter, long effect) {
        /** As in {@code manual-admin.ditamap} and {@code audience-admin.ditaval}. */
        boolean endsAlike() {
            return lastWord(map.map()).equalsIgnoreCase(lastWord(filter));
        }

        private static String lastWord(String file) {
            return ContextNames.ofMap(file).replaceFirst(".*[-_. ]", "");
        }
    }

    private final DocRepo repo;
    private final CodeOwners codeOwners;

    Proposal(DocRepo repo) {
        this.repo = repo;
        this.codeOwners = CodeOwners.read(repo.documents().sources(), repo.root());
    }

    /** The contexts of project files, and each other root map with each filter that changes it. */
    List<Context> contexts() {
        List<Context> found = repo.settings().contexts();
        Set<String> filters = new TreeSet<>(Discovery.filters(repo.documents().sources()));
        Map<Context, List<Element>> conditional = new LinkedHashMap<>();
        for (Context context : filters.isEmpty() ? List.<Context>of() : found) {
            Set<String> read =
                    Resolver.resolve(repo.documents(), context, List.of()).read();
            filters.removeAll(read);
            context.filters().forEach(filters::remove);
            if (context.location().file().equals(context.map())) {
                conditional.put(context, conditional(read));
            }
        }
        List<Pair> pairs = pairs(conditional, filters);
        ContextNames names = new ContextNames();
        List<Context> contexts = new ArrayList<>();
        for (Context context : found) {
            List<Pair> own =
                    pairs.stream().filter(pair -> pair.map.equals(context)).toList();
            if (own.isEmpty() || !context.filters().isEmpty()) {
                contexts.add(Context.of(names.invent(context.name()), context.map(), context.filters()));
            }
            own.forEach(pair ->
                    contexts.add(Context.of(names.invent(name(pair, pairs)), context.map(), List.of(pair.filter))));
        }
        return contexts;
    }

    /** The filter's name or the map's, if that tells the pair apart; else both. */
    private static String name(Pair pair, List<Pair> all) {
        String filter = ContextNames.ofMap(pair.filter);
        if (all.stream().filter(other -> other.map.equals(pair.map)).count() == 1) {
            return pair.map.name();
        }
        return all.stream().filter(other -> other.filter.equals(pair.filter)).count() == 1
                ? filter
                : pair.map.name() + "-" + filter;
    }

    private List<Element> conditional(Set<String> files) {
        return files.stream()
                .filter(file -> Set.of("dita", "ditamap", "bookmap", "xml").contains(Address.extension(file)))
                .flatMap(file -> repo.documents().get(file).root().stream())
                .flatMap(root ->
                        root
                                .find(element ->
                                        ConditionalAttributes.STANDARD.stream().anyMatch(element::has))
                                .stream())
                .toList();
    }

    /** A filter that names a value of a map's belongs to it, even if it only includes that value. */
    private List<Pair> pairs(Map<Context, List<Element>> conditional, Set<String> filters) {
        List<Pair> all = new ArrayList<>();
        List<Pair> best = new ArrayList<>();
        for (String filter : filters) {
            List<Element> rules = repo.documents().get(filter).root().stream()
                    .flatMap(root -> root.elements().stream())
                    .filter(rule -> rule.name().equals("prop") && rule.has("att"))
                    .toList();
            List<Pair> own = conditional.entrySet().stream()
                    .map(map -> new Pair(
                            map.getKey(),
                            filter,
                            map.getValue().stream()
                                    .filter(element -> rules.stream().anyMatch(rule -> names(rule, element)))
                                    .count()))
                    .filter(pair -> pair.effect > 0)
                    .toList();
            all.addAll(own);
            long most = own.stream().mapToLong(Pair::effect).max().orElse(0);
            own.stream()
                    .filter(pair -> 2 * pair.effect >= most)
                    .max(Comparator.comparing(Pair::endsAlike).thenComparingLong(Pair::effect))
                    .ifPresent(best::add);
        }
        return all.size() <= MOST_PAIRS ? all : best;
    }

    private static boolean names(Element rule, Element element) {
        String values = element.attribute(rule.attribute("att", ""));
        return values != null
                && (!rule.has("val") || List.of(values.split("[\\s()]+", -1)).contains(rule.attribute("val", "")));
    }

    /** Where all contexts would get one owner they get none, so that CODEOWNERS still decides file by file. */
    String text(List<Context> contexts) {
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
            // A comment cannot hold two hyphens.
            text.append(
                            "\n  <!-- To run these rules on every topic and map, take this out of its comment:\n  <schematron")
                    .append(attribute("file", schema).replace("--", "-&#45;"))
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

    private static String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + KnownErrors.escape(value) + "\"";
    }
}
