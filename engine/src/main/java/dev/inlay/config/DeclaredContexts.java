package dev.inlay.config;

import dev.inlay.message.Message;
import dev.inlay.source.Documents;
import dev.inlay.source.Element;
import dev.inlay.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the contexts of {@code inlay.xml}: its own, and those of the project files that it names. */
final class DeclaredContexts {
    private DeclaredContexts() {}

    static List<Context> read(Documents documents, Element root, List<Message> faults) {
        List<Context> contexts = new ArrayList<>();
        for (Element section : root.elements()) {
            if (section.name().equals("context")
                    && !section.attribute("name", "").isBlank()) {
                contexts.add(context(documents.sources(), section));
            } else if (section.name().equals("project") && section.has("file")) {
                String file = RepoPaths.resolve(documents.sources(), Settings.FILE, section.attribute("file", ""));
                contexts.addAll(
                        ProjectFile.read(documents, file, section.location()).contexts());
            }
        }
        ContextNames names = new ContextNames();
        for (Context context : contexts) {
            String name = context.name();
            if (!ContextNames.isSafe(name)) {
                faults.add(fault(
                        context,
                        "'" + name + "' cannot be a context's name, which is also its output folder's",
                        "Use letters, digits, '.', '_' and '-', as in '" + ContextNames.safe(name) + "'."));
            } else if (!names.take(name)) {
                faults.add(fault(
                        context,
                        "two contexts are named '" + name + "'",
                        "Rename one. Names must differ in more than case."));
            }
            Stream.concat(Stream.of(context.map()), context.filters().stream())
                    .filter(RepoPaths::isOutside)
                    .forEach(path -> faults.add(fault(
                            context,
                            "'" + path + "' is outside the doc repo",
                            "Give a path below the folder of inlay.xml, or move inlay.xml up.")));
        }
        return List.copyOf(contexts);
    }

    private static Context context(Sources sources, Element element) {
        return new Context(
                element.attribute("name", "").strip(),
                RepoPaths.resolve(sources, Settings.FILE, element.attribute("map", "")),
                filters(sources, element.attribute("filter", "")),
                optional(element, "owner"),
                "true".equals(optional(element, "frozen")),
                optional(element, "rev"),
                "true".equals(optional(element, "private")),
                element.location());
    }

    /** A space parts two files only after an extension, since names hold spaces too. */
    private static List<String> filters(Sources sources, String written) {
        String whole = RepoPaths.resolve(sources, Settings.FILE, written);
        return sources.exists(whole)
                ? List.of(whole)
                : Pattern.compile("(?i)[,;]|(?<=\\.ditaval|\\.xml)\\s")
                        .splitAsStream(written)
                        .filter(path -> !path.isBlank())
                        .map(path -> RepoPaths.resolve(sources, Settings.FILE, path))
                        .toList();
    }

    private static @Nullable String optional(Element element, String attribute) {
        String value = element.attribute(attribute, "").strip();
        return value.isEmpty() ? null : value;
    }

    private static Message fault(Context context, String text, String remedy) {
        return Message.of(ConfigRule.INVALID_SETTING, context.location(), text, remedy);
    }
}
