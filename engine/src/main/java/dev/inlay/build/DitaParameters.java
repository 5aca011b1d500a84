package dev.inlay.build;

import dev.inlay.config.FilterParameter;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.Address;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parameters of DITA-OT's {@code dita} command, from flags, a property file or a project file, in Inlay's terms. */
public final class DitaParameters {
    private static final String NOT_NEEDED = "Inlay needs no such setting.";
    private static final Pattern SEPARATOR = Pattern.compile(";|(?<!^file|[:;]file)" + File.pathSeparator);
    private static final Set<String> USED = Set.of(
            "args.input",
            "transtype",
            "output.dir",
            "args.filter",
            "args.css",
            "args.cssroot",
            "args.copycss",
            "args.draft",
            "args.output.base",
            "outputFile.base",
            "nav-toc");
    private static final Map<String, String> EQUIVALENTS = byName(
            "dita.temp.dir temp clean.temp store-type", "Inlay writes no temporary files.",
            "parallel conserve-memory args.grammar.cache", "Inlay always works in parallel and parses each file once.",
            "validate", "Inlay always validates. Set severities with <rule id=\"...\" severity=\"...\"/> in inlay.xml.",
            "processing-mode", "Set severities with <rule id=\"...\" severity=\"...\"/> in inlay.xml.",
            "generate.copy.outer outer.control",
                    "Content above the map's folder always lands inside the output folder.",
            "force-unique", "A topic that reads differently in two places always gets two pages.",
            "args.hdr args.hdf", "Use <publish header=\"...\"/> in inlay.xml.",
            "args.ftr", "Use <publish footer=\"...\"/> in inlay.xml.",
            "args.csspath", "Inlay copies and links the file of --args.css itself.",
            "args.xsl args.html5.toc.xsl",
                    "Use <publish html-stylesheet=\"...\"/> in inlay.xml, with a stylesheet that imports Inlay's.",
            "args.xsl.pdf customization.dir",
                    "Use <publish pdf-stylesheet=\"...\"/> in inlay.xml, with a stylesheet that imports Inlay's.",
            "theme", "Use <publish logo=\"...\" color=\"...\" font=\"...\" page-size=\"...\"/> in inlay.xml.",
            "pdf.formatter args.fo.userconfig",
                    "Inlay uses Apache FOP; give fonts with <publish font-files=\"...\"/> in inlay.xml.",
            "args.resources resource", "Reference the map from the root map, with processing-role=\"resource-only\".",
            "default.language", "Set xml:lang on the root map.",
            "args.outext", "Pages end in .html.",
            "logfile", "Redirect the output, as in 'inlay ... 2> log.txt'.",
            "repeat no-color stacktrace", NOT_NEEDED);

    private final Map<String, String> values = new LinkedHashMap<>();

    /** The names whose values are only from {@code .ditaotrc}, and so give way to a project file's. */
    private final Set<String> defaulted = new HashSet<>();

    /** Whether a name is one of DITA-OT's own. Its plug-ins add others. */
    public static boolean isKnown(String name) {
        return USED.contains(name) || EQUIVALENTS.containsKey(name);
    }

    /** Whether Inlay acts on a parameter. */
    public static boolean isUsed(String name) {
        return USED.contains(name);
    }

    /** The file that a value names, as a path or as a {@code file:} address. */
    public static Path path(String value) {
        if (value.contains("\0") || value.contains("%00")) {
            throw Refusal.wrongCall("a path holds a null character", "Remove it.");
        }
        return Path.of(
                value.startsWith("file:")
                        ? Address.decode(value.replaceFirst("^file:(//(localhost)?(?=/))?(/(?=[A-Za-z]:))?", ""))
                        : value);
    }

    /** The files of a list. A script from Windows parts them by semicolons. */
    public static List<Path> paths(String value) {
        return SEPARATOR
                .splitAsStream(value)
                .map(String::strip)
                .filter(path -> !path.isEmpty())
                .map(DitaParameters::path)
                .toList();
    }

    /** What to use in place of each parameter that is ignored. */
    public static Map<String, String> equivalents() {
        return EQUIVALENTS;
    }

    /** With these values under the ones that it has. */
    public DitaParameters over(Map<String, String> defaults) {
        DitaParameters both = new DitaParameters();
        both.values.putAll(defaults);
        values.forEach((name, value) -> {
            if (!defaulted.contains(name)) {
                both.values.put(name, value);
            } else if (both.values.putIfAbsent(name, value) == null) {
                both.defaulted.add(name);
            }
        });
        return both;
    }

    /** With these values under all others, also under those that are put {@link #over} later. */
    public DitaParameters withDefaults(Map<String, String> defaults) {
        DitaParameters all = over(defaults);
        defaults.keySet().stream().filter(name -> !values.containsKey(name)).forEach(all.defaulted::add);
        return all;
    }

    boolean isDefault(String name) {
        return defaulted.contains(name);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** The style sheet: from the current folder or, if it is only there, beside the map. */
    Optional<Path> css() {
        return get("args.css").filter(css -> !hasRemoteCss()).map(css -> {
            Path given = path(get("args.cssroot").orElse("")).resolve(path(css));
            return get("args.input")
                    .map(map -> path(map).resolveSibling(given))
                    .filter(beside -> !Files.exists(given) && Files.exists(beside))
                    .orElse(given);
        });
    }

    private boolean hasRemoteCss() {
        return Stream.of("args.css", "args.csspath")
                .anyMatch(name -> get(name).orElse("").matches("(?is)https?://.*"));
    }

    /** The {@code <publish>} settings that these stand for, but for the style sheet. */
    Map<String, String> overrides() {
        Map<String, String> overrides = new HashMap<>();
        choice("args.draft", List.of("yes", "no", "true", "false"))
                .ifPresent(
                        draft -> overrides.put("draft", String.valueOf(draft.equals("yes") || draft.equals("true"))));
        choice("nav-toc", List.of("full", "partial", "none")).ifPresent(toc -> overrides.put("navigation", toc));
        get("args.output.base").or(() -> get("outputFile.base")).ifPresent(name -> {
            if (!name.matches("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*")) {
                throw Refusal.wrongCall(
                        "--args.output.base cannot be '" + name + "'",
                        "Give a file's name, without a folder and without .pdf.");
            }
            overrides.put("pdf-name", name);
        });
        return overrides;
    }

    /** A line for each parameter that has no effect, with what to use instead. Refuses a misspelt filter. */
    public List<String> ignored() {
        for (String name : values.keySet()) {
            // Ignored, it would publish what the filter was meant to leave out.
            String value = values.containsKey(FilterParameter.NAME) ? "" : values.getOrDefault(name, "");
            if (!isKnown(name) && FilterParameter.isMistaken(name, value)) {
                throw Refusal.wrongCall("there is no parameter '" + name + "'", "Did you mean 'args.filter'?");
            }
        }
        Stream<String> remote = hasRemoteCss()
                ? Stream.of(
                        "warning: --args.css is ignored. Pages load nothing from other sites; name a copy of the file.")
                : Stream.empty();
        Stream<String> unused = values.keySet().stream()
                .filter(name -> !USED.contains(name))
                .map(name -> "warning: --" + name + " is ignored. " + NearMiss.offer(name, USED)
                        + EQUIVALENTS.getOrDefault(
                                name,
                                "Inlay has no equivalent; a stylesheet that imports Inlay's can change any output."));
        return Stream.concat(remote, unused).toList();
    }

    private Optional<String> choice(String name, List<String> choices) {
        Optional<String> value = get(name).map(text -> text.toLowerCase(Locale.ROOT));
        if (value.isPresent() && !choices.contains(value.get())) {
            throw Refusal.wrongCall(
                    "--" + name + " cannot be '" + value.get() + "'",
                    "Use one of: " + String.join(", ", choices) + ".");
        }
        return value;
    }

    private static Map<String, String> byName(String... namesAndAdvice) {
        Map<String, String> equivalents = new HashMap<>();
        for (int i = 0; i < namesAndAdvice.length; i += 2) {
            for (String name : namesAndAdvice[i].split(" ", -1)) {
                equivalents.put(name, namesAndAdvice[i + 1]);
            }
        }
        return Map.copyOf(equivalents);
    }
}
