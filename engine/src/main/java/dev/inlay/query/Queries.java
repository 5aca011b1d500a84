package dev.inlay.query;

import dev.inlay.message.Refusal;
import dev.inlay.source.Element;
import dev.inlay.uses.Reuse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmNodeKind;
import org.jspecify.annotations.Nullable;

/** Answers XPath 3.1 over one doc repo's reuse data. */
public final class Queries {
    private static final int SECONDS = 30;
    private static final int MOST_ROWS = 2_000_000;
    private static final List<String> UNIT = List.of("address", "type", "verdict", "count", "title", "file", "line");
    private static final List<String> USE = List.of("address", "context", "owner", "kind", "file", "line");
    private static final List<String> CONTEXT = List.of("name", "map", "owner", "frozen");
    private final Processor processor = new Processor(false);
    private final QueryCompiler compiler = new QueryCompiler(processor);
    private final Reuse reuse;
    private final @Nullable String asker;
    private @Nullable XdmNode tree;

    /** @param asker the owner for whom verdicts are given */
    public Queries(Reuse reuse, @Nullable String asker) {
        this.reuse = reuse;
        this.asker = asker;
    }

    /**
     * Answers a query.
     *
     * @param select an expression, or the name of a saved query
     * @param sort an expression for each result to be sorted by, descending after a {@code -}; empty for the order of the sources
     * @throws Refusal if the query is wrong or does not end
     */
    public Table run(String select, String sort) {
        for (Element saved : reuse.repo().settings().sections("query")) {
            if (select.equals(saved.attribute("name"))) {
                return answer(saved.attribute("select", ""), sort.isBlank() ? saved.attribute("sort", "") : sort);
            }
        }
        return answer(select, sort);
    }

    Table answer(String select, String sort) {
        XPathExecutable query = compiler.compile(select);
        XPathExecutable order =
                sort.isBlank() ? null : compiler.compile(sort.strip().replaceFirst("^-", ""));
        XdmNode data = tree();
        FutureTask<Table> task = new FutureTask<>(
                () -> table(sorted(evaluate(query, data), order, sort.strip().startsWith("-"))));
        Thread worker = new Thread(task, "inlay-query");
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw cause instanceof Refusal refusal
                    ? refusal
                    : Refusal.wrongCall("the query fails: " + cause.getMessage(), QueryCompiler.HINT);
        } catch (TimeoutException e) {
            throw Refusal.wrongCall(
                    "the query gives no answer in " + SECONDS + " seconds",
                    "Follow relations with id(), as in id(@used-by), not with nested searches.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.of("the query was interrupted", "Run it again.");
        }
    }

    private synchronized XdmNode tree() {
        if (tree == null) {
            tree = ReuseTree.of(reuse, asker, processor);
        }
        return tree;
    }

    private static List<XdmItem> evaluate(XPathExecutable expression, XdmItem focus) throws SaxonApiException {
        XPathSelector selector = expression.load();
        selector.setContextItem(focus);
        List<XdmItem> items = new ArrayList<>();
        for (XdmItem item : selector) {
            if (items.size() == MOST_ROWS) {
                throw Refusal.wrongCall("the query has more than " + MOST_ROWS + " results", "Narrow it.");
            }
            items.add(item);
        }
        return items;
    }

    private record Keyed(XdmItem item, String text, double number) {}

    /** Numbers sort as numbers, although attributes hold them as text. */
    private static List<XdmItem> sorted(List<XdmItem> items, @Nullable XPathExecutable order, boolean descending)
            throws SaxonApiException {
        if (order == null) {
            return items;
        }
        List<Keyed> keyed = new ArrayList<>();
        for (XdmItem item : items) {
            String key =
                    evaluate(order, item).stream().map(XdmItem::getStringValue).collect(Collectors.joining(" "));
            keyed.add(new Keyed(
                    item, key, key.matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(key) : Double.POSITIVE_INFINITY));
        }
        Comparator<Keyed> ascending =
                Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text, String.CASE_INSENSITIVE_ORDER);
        return keyed.stream()
                .sorted(descending ? ascending.reversed() : ascending)
                .map(Keyed::item)
                .toList();
    }

    private static Table table(List<XdmItem> items) {
        Set<String> kinds = items.stream()
                .map(item -> item instanceof XdmNode node && node.getNodeKind() == XdmNodeKind.ELEMENT
                        ? node.getNodeName().getLocalName().replace("link", "use")
                        : "")
                .collect(Collectors.toSet());
        String kind = kinds.stream().findFirst().orElse("unit");
        List<String> columns = switch (kinds.size() > 1 ? "mixed" : kind) {
            case "unit" -> UNIT;
            case "use" -> USE;
            case "context" -> CONTEXT;
            default -> List.of();
        };
        if (columns.isEmpty()) {
            return new Table(
                    List.of("value"),
                    items.stream()
                            .map(item -> List.of(
                                    item.isAtomicValue() || item.isNode() ? item.getStringValue() : item.toString()))
                            .toList());
        }
        return new Table(
                columns,
                items.stream()
                        .map(item -> columns.stream()
                                .map(column -> cell((XdmNode) item, column))
                                .toList())
                        .toList());
    }

    /** A use has the address of its unit. */
    private static String cell(XdmNode node, String column) {
        String value = node.getAttributeValue(new QName(column));
        return value != null ? value : Objects.toString(node.getParent().getAttributeValue(new QName(column)), "");
    }
}
