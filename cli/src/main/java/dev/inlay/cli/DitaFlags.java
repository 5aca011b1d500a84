package dev.inlay.cli;

import dev.inlay.build.DitaCall;
import dev.inlay.build.DitaParameters;
import dev.inlay.build.Outcome;
import dev.inlay.build.Progress;
import dev.inlay.build.Timestamp;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import dev.inlay.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of DITA-OT's {@code dita}. Any other parameter is given as {@code --name=value} or {@code -Dname=value}. */
final class DitaFlags {
    private static final Map<String, String> SHORT = Map.of("-t", "temp", "-l", "logfile", "-r", "resource");
    private static final Set<String> SWITCHES = Set.of("no-color", "stacktrace");
    private static final List<String> OWN = List.of(
            "input",
            "format",
            "output",
            "filter",
            "project",
            "deliverable",
            "propertyfile",
            "args.filter",
            "args.input");

    @Option(
            names = {"-i", "--input"},
            order = 1,
            paramLabel = "MAP",
            description = "The root map.")
    private @Nullable String input;

    @Option(
            names = {"-f", "--format"},
            order = 2,
            paramLabel = "FORMAT",
            description = "html (or html5), pdf, dita or chunks.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            order = 3,
            paramLabel = "DIR",
            description = "The output folder. Default: out.")
    private @Nullable String output;

    @Option(names = "--filter", order = 4, paramLabel = "FILE", description = "A DITAVAL file. May be repeated.")
    private List<String> filters = new ArrayList<>();

    @Option(
            names = {"-p", "--project"},
            order = 5,
            paramLabel = "FILE",
            description = "A DITA-OT project file, in XML, JSON or YAML.")
    private @Nullable Path project;

    @Option(
            names = "--deliverable",
            order = 6,
            paramLabel = "ID",
            description = "Only this deliverable of the project. May be repeated.")
    private List<String> deliverables = new ArrayList<>();

    @Option(
            names = "--propertyfile",
            order = 7,
            paramLabel = "FILE",
            description = "Parameters, such as args.css, args.draft and nav-toc. Each also works as --NAME=VALUE.")
    private List<Path> propertyFiles = new ArrayList<>();

    /** Before a command, these flags would be lost without a word. */
    void refuseAny(List<String> others) {
        if (!others.isEmpty()
                || input != null
                || format != null
                || output != null
                || project != null
                || !filters.isEmpty()
                || !deliverables.isEmpty()
                || !propertyFiles.isEmpty()) {
            throw Refusal.wrongCall(
                    "only -C, --with, -v and -d may stand before a command",
                    "Put the command first. See 'inlay --help'.");
        }
    }

    /** The build that the flags ask for. Warnings about them are given first. */
    Function<Progress, Outcome> build(
            List<String> others,
            @Nullable Path root,
            List<Path> artifacts,
            Map<String, String> environment,
            Consumer<String> warnings)
            throws IOException {
        DitaParameters parameters = parameters(others);
        parameters.ignored().forEach(warnings);
        Map<String, String> overrides = Timestamp.override(null, environment);
        Path projectFile = project;
        if (projectFile != null) {
            if (input != null || format != null) {
                throw Refusal.wrongCall(
                        "a project file names its own inputs and formats", "Leave out -i and -f, or --project.");
            }
            return progress -> new DitaCall(root, artifacts, parameters, overrides, progress)
                    .project(projectFile, deliverables, warnings);
        }
        String map = parameters
                .get("args.input")
                .orElseThrow(() -> Refusal.wrongCall(
                        "neither a command nor a map is given", "Add -i MAP, or see 'inlay --help'."));
        return progress -> new DitaCall(root, artifacts, parameters, overrides, progress).map(Path.of(map));
    }

    private DitaParameters parameters(List<String> others) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (Path file : propertyFiles) {
            values.putAll(properties(file));
        }
        for (Iterator<String> rest = others.iterator(); rest.hasNext(); ) {
            other(rest.next(), rest, values);
        }
        Optional.ofNullable(input).ifPresent(value -> values.put("args.input", value));
        Optional.ofNullable(format).ifPresent(value -> values.put("transtype", value));
        Optional.ofNullable(output).ifPresent(value -> values.put("output.dir", value));
        if (!filters.isEmpty()) {
            boolean both = others.stream().anyMatch(flag -> flag.matches("(?s)(--|-D)args\\.filter(=.*)?"));
            values.put(
                    "args.filter",
                    (both ? values.get("args.filter") + File.pathSeparator : "")
                            + String.join(File.pathSeparator, filters));
        }
        return new DitaParameters().over(values);
    }

    private static void other(String flag, Iterator<String> rest, Map<String, String> values) {
        String[] parts = flag.split("=", 2);
        String name = SHORT.getOrDefault(parts[0], parts[0].replaceFirst("^(--|-D)", ""));
        if (!flag.startsWith("-")) {
            throw Refusal.wrongCall(
                    "there is no command '" + flag + "'",
                    NearMiss.offer(
                                    flag,
                                    Main.commands().stream().map(Main::name).toList()) + "See 'inlay --help'.");
        }
        // A misspelt filter must not be ignored: the output would hold what it was meant to leave out.
        Optional<String> meant = DitaParameters.isKnown(name)
                ? Optional.empty()
                : OWN.contains(name) ? Optional.of(name) : NearMiss.nearest(name, OWN);
        if (meant.isPresent() || (parts.length == 1 && !DitaParameters.isKnown(name) && !name.contains("."))) {
            throw Refusal.wrongCall(
                    "unknown option: '" + parts[0] + "'",
                    meant.map(own -> "Did you mean '--" + own + "'? ").orElse("") + "See 'inlay --help'.");
        }
        if (parts.length == 1 && !SWITCHES.contains(name) && !rest.hasNext()) {
            throw Refusal.wrongCall(flag + " needs a value", "Write " + flag + "=VALUE.");
        }
        values.put(name, parts.length == 2 ? parts[1] : SWITCHES.contains(name) ? "" : rest.next());
    }

    /** A relative path in the file is taken from the current folder, or else from the file's own. */
    private static Map<String, String> properties(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Refusal.wrongCall("there is no file '" + file + "'", "Paths are relative to the current folder.");
        }
        Properties properties = new Properties();
        // A backslash in a Windows path is not an escape; a doubled one, and one before a blank, ':', '=' or a code
        // point, is.
        properties.load(new StringReader(SourceText.decode(Files.readAllBytes(file))
                .text()
                .replace("\\\\", "/")
                .replaceAll("\\\\(?![\\s:=]|u\\p{XDigit}{4})", "/")));
        Map<String, String> values = new TreeMap<>();
        properties
                .stringPropertyNames()
                .forEach(name -> values.put(name, properties.getProperty(name).strip()));
        for (String name : List.of("args.input", "args.filter", "args.cssroot", "args.css")) {
            values.computeIfPresent(
                    name,
                    (key, path) -> !Files.exists(Path.of(path))
                                    && Files.exists(file.resolveSibling(path))
                                    && !(key.equals("args.css") && values.containsKey("args.cssroot"))
                            ? file.resolveSibling(path).toString()
                            : path);
        }
        return values;
    }
}
