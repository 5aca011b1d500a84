package dev.inlay.rules.rewrite;

import dev.inlay.config.DocRepo;
import dev.inlay.config.Settings;
import dev.inlay.message.Refusal;
import dev.inlay.resolve.Use;
import dev.inlay.rules.Call;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.ConsumerReach;
import dev.inlay.rules.compare.Units;
import dev.inlay.rules.rewrite.edit.Draft;
import dev.inlay.rules.rewrite.edit.Proof;
import dev.inlay.rules.rewrite.edit.Rename;
import dev.inlay.rules.rewrite.edit.RenamedRecords;
import dev.inlay.rules.rewrite.edit.Snippets;
import dev.inlay.rules.text.Reading;
import dev.inlay.source.Address;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;
import dev.inlay.uses.Consumers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Renames a file, a folder, an id or a key, and rewrites every reference, decision and lineage. */
public final class Move {
    private static final List<String> KEY_ATTRIBUTES =
            List.of("keyref", "conkeyref", "datakeyref", "codebasekeyref", "classidkeyref", "archivekeyrefs", "keys");
    private static final Pattern MARKDOWN_LINK =
            Pattern.compile("(?m)(?:]\\(<?|^ {0,3}\\[[^]\\n]+]: *<?|\\b(?:href|conref|data-conref)=\")([^)\\s>\"]+)");
    private static final Pattern SYSTEM_ID =
            Pattern.compile("(?:SYSTEM|PUBLIC\\s+(?:\"[^\"]*\"|'[^']*'))\\s+[\"']([^\"']+)|\\bhref=[\"']([^\"']+)");

    private final Snapshot head;
    private final Rename rename;
    private final Draft draft;
    private final Set<String> scopes = new HashSet<>();

    private Move(Snapshot head, Rename rename) {
        this.head = head;
        this.rename = rename;
        this.draft = new Draft(head);
    }

    public static Result plan(DocRepo repo, Call call, String from, String to) {
        Snapshot head = Snapshot.of(repo, List.of());
        Rename rename = Rename.of(head, from, to);
        for (Use use : rename.isOfFile() ? List.<Use>of() : Consumers.read(repo).uses()) {
            if (!rename.unit(use.unit()).equals(use.unit()) && ConsumerReach.isDirect(use)) {
                throw Refusal.of(
                        use.location() + ", in another doc repo, uses " + use.unit() + ", and Inlay cannot rewrite it",
                        "Nothing was written. Keep the name until that use is gone.");
            }
        }
        Snapshot moved = new Move(head, rename).rewrite();
        Proof.sameButForNames(head, moved);
        return new Result(
                head,
                RenamedRecords.after(rename, head, moved, call),
                "Moved " + rename.from() + " to " + rename.to() + ". No context reads differently.");
    }

    private Snapshot rewrite() {
        List<Element> roots = head.roots();
        roots.forEach(root -> root.walk(element ->
                scopes.addAll(List.of(element.attribute("keyscope", "").split("\\s+", -1)))));
        if (!rename.isOfFile() && !rename.from().isKey()) {
            head.units().elements(rename.from()).forEach(element -> draft.set(element, "id", rename.newName()));
        }
        for (Element root : roots) {
            root.walk(this::rewrite);
            rewriteProlog(root);
        }
        head.units().root(Settings.FILE).ifPresent(settings -> settings.walk(this::rewriteSetting));
        for (String file : head.sources().files()) {
            if (Documents.Syntax.of("", file) != Documents.Syntax.XML
                    && head.units().text(file).isPresent()) {
                rewriteMarkdown(file);
            }
            if (!rename.file(file).equals(file)) {
                draft.put(rename.file(file), head.units().bytes(file));
                draft.delete(file);
            }
        }
        return draft.result(rename::file);
    }

    private void rewrite(Element element) {
        for (String name : Units.ADDRESSES) {
            if (Snippets.isLocal(element, name) && !rename.from().isKey()) {
                set(
                        element,
                        name,
                        rename.href(element.origin().file(), element.origin().topic(), element.attribute(name, "")));
            }
        }
        for (String name : KEY_ATTRIBUTES) {
            if (element.has(name) && !rename.isOfFile()) {
                set(
                        element,
                        name,
                        Pattern.compile("\\S+")
                                .matcher(element.attribute(name, ""))
                                .replaceAll(token -> Matcher.quoteReplacement(keyref(token.group()))));
            }
        }
        // With a key, a range ends in the key's topic, whatever file conrefend names.
        String end = element.attribute("conrefend", "");
        if (element.has("conkeyref")
                && end.endsWith("/" + rename.oldName())
                && leadsToRenamed(element.attribute("conkeyref", "").split("/", -1)[0])) {
            set(element, "conrefend", end.substring(0, end.lastIndexOf('/') + 1) + rename.newName());
        }
    }

    private void set(Element element, String name, String value) {
        if (!value.equals(element.attribute(name))) {
            draft.set(element, name, value);
        }
    }

    private String keyref(String keyref) {
        int slash = keyref.contains("/") ? keyref.indexOf('/') : keyref.length();
        String key = keyref.substring(0, slash);
        if (!rename.from().isKey()) {
            return keyref.substring(slash).equals("/" + rename.oldName()) && leadsToRenamed(key)
                    ? key + "/" + rename.newName()
                    : keyref;
        }
        String prefix = key.endsWith(rename.oldName())
                ? key.substring(0, key.length() - rename.oldName().length())
                : "?";
        boolean inScope = prefix.isEmpty()
                || (prefix.endsWith(".") && Stream.of(prefix.split("\\.", -1)).allMatch(scopes::contains));
        return inScope ? prefix + rename.newName() + keyref.substring(slash) : keyref;
    }

    /** Whether a key names the topic or map in which an id is renamed. */
    private boolean leadsToRenamed(String key) {
        Unit from = rename.from();
        return !from.isKey()
                && !rename.isOfFile()
                && head.units().elements(Unit.ofKey(key)).stream()
                        .filter(definition -> definition.has("href"))
                        .anyMatch(definition -> {
                            Address target = Address.of(definition.origin().file(), definition.attribute("href", ""));
                            String topic = target.fragment().isEmpty()
                                    ? head.units().whole(target.file()).fragment()
                                    : target.fragment().split("/", -1)[0];
                            return target.file().equals(from.file())
                                    && (!from.fragment().contains("/")
                                            || from.fragment().startsWith(topic + "/"));
                        });
    }

    /** A DTD, an entity file or a schema of the doc repo, named before the root element. */
    private void rewriteProlog(Element root) {
        String file = root.origin().file();
        if (rename.isOfFile()) {
            SYSTEM_ID
                    .matcher(draft.source(file))
                    .region(0, root.origin().start())
                    .results()
                    .forEach(match -> {
                        int group = match.group(1) != null ? 1 : 2;
                        if (head.sources()
                                .exists(Address.of(file, match.group(group)).file())) {
                            replace(file, match, group, rename.href(file, "", match.group(group)));
                        }
                    });
        }
    }

    private void rewriteSetting(Element setting) {
        Reading.View.SOURCE.attributes(setting).keySet().stream()
                .filter(name -> rename.isOfFile()
                        && !List.of("name", "owner", "rev", "id").contains(name)
                        && !setting.has("rev"))
                .forEach(name -> {
                    String value = setting.attribute(name, "");
                    if (name.equals("home")) {
                        set(
                                setting,
                                name,
                                Pattern.compile("[^\\s,;]+")
                                        .matcher(value)
                                        .replaceAll(glob -> Matcher.quoteReplacement(
                                                rename.file(glob.group()).replace(" ", "%20"))));
                        return;
                    }
                    UnaryOperator<String> moved =
                            path -> head.sources().exists(Address.of("", path).file())
                                            && !rename.href("", "", path).equals(path)
                                    ? rename.file(Address.of("", path).file())
                                    : path;
                    String whole = moved.apply(value);
                    set(
                            setting,
                            name,
                            whole.equals(value)
                                    ? Pattern.compile("[^\\s,;]+")
                                            .matcher(value)
                                            .replaceAll(token -> Matcher.quoteReplacement(moved.apply(token.group())))
                                    : whole);
                });
    }

    private void rewriteMarkdown(String file) {
        String text = draft.source(file);
        if (rename.from().isKey()) {
            boolean isTopic = head.publications().stream()
                    .anyMatch(publication -> publication.read().contains(file));
            Pattern.compile("\\[(" + Pattern.quote(rename.oldName()) + ")](?![(:])")
                    .matcher(isTopic ? text : "")
                    .results()
                    .forEach(match -> replace(file, match, 1, rename.newName()));
            return;
        }
        MARKDOWN_LINK
                .matcher(text)
                .results()
                .filter(match -> !Address.isExternal(match.group(1))
                        && head.sources()
                                .exists(Address.of(file, match.group(1)).file()))
                .forEach(match -> replace(file, match, 1, rename.href(file, "", match.group(1))));
    }

    private void replace(String file, MatchResult match, int group, String text) {
        if (!text.equals(match.group(group))) {
            draft.splice(file, match.start(group), match.end(group), text);
        }
    }
}
