package dev.inlay.cli;

import dev.inlay.build.DitaCall;
import dev.inlay.build.DitaParameters;
import dev.inlay.build.Outcome;
import dev.inlay.build.Progress;
import dev.inlay.build.Timestamp;
import dev.inlay.config.FilterParameter;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of DITA-OT's {@code dita}. Any other parameter is given as {@code --name=value} or {@code -Dname=value}. */
final class DitaFlags {
    private static final Map<String, String> SHORT = Map.of("-t", "temp", "-l", "logfile", "-r", "resource");
    private static final Set<String> SWITCHES = Set.of("no-color", "stacktrace");
    private static final Pattern ONE_DASH = Pattern.compile(
            "(?s)-(input|format|transtype|output|filter|project|propertyfile|temp|logfile|verbose|debug|help|version)(=.*)?");
    private static final String NO_PLUGINS =
            "Inlay has no plug-ins. For a look of your own, see <publish> in inlay.xml.";

    /** What stands in for each of DITA-OT's own commands. */
    private static final Map<String, String> COMMANDS = Map.of(
            "install",
            NO_PLUGINS,
            "uninstall",
            NO_PLUGINS,
            "plugins",
            NO_PLUGINS,
            "transtypes",
            "The formats are html (or html5), pdf, dita and chunks.",
            "deliverables",
            "'inlay --project=FILE' builds them all, and an unknown --deliverable lists their ids.",
            "validate",
            "'inlay build' reports every error; 'inlay check' only those that are new.");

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
            description = "html (or html5), pdf, dita or chunks. May be repeated.")
    private List<String> formats = new ArrayList<>();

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

    /** Respells what DITA-OT also takes: {@code help}, {@code version}, and long flags with one dash, as in {@code -filter}. */
    static List<String> respelt(List<String> args) {
        String first = args.isEmpty() ? "" : args.get(0);
        if (first.equals("help") || first.equals("version")) {
            return Stream.concat(args.stream().skip(1), Stream.of("--" + first)).toList();
        }
        return args.stream()
                .map(word -> first.startsWith("-") && ONE_DASH.matcher(word).matches() ? "-" + word : word)
                .toList();
    }

    /** Before a command, these flags would be lost without a word. */
    void refuseAny(List<String> others) {
        if (!others.isEmpty()
                || input != null
                || !formats.isEmpty()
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
        DitaParameters parameters = parameters(others, environment, warnings);
        parameters.ignored().forEach(warnings);
        Map<String, String> overrides = Timestamp.override(null, environment);
        Path projectFile = project;
        if (projectFile != null) {
            if (input != null || !formats.isEmpty()) {
                throw Refusal.wrongCall(
                        "a project file names its own inputs and formats", "Leave out -i and -f, or --project.");
            }
            return progress -> new DitaCall(root, artifacts, parameters, overrides, progress)
                    .project(projectFile, deliverables, warnings);
        }
        if (!deliverables.isEmpty()) {
            throw Refusal.wrongCall("only a project file has deliverables", "Add --project=FILE.");
        }
        String map = parameters
                .get("args.input")
                .orElseThrow(() -> Refusal.wrongCall(
                        "neither a command nor a map is given", "Add -i MAP, or see 'inlay --help'."));
        return progress -> new DitaCall(root, artifacts, parameters, overrides, progress).map(DitaParameters.path(map));
    }

    private DitaParameters parameters(List<String> others, Map<String, String> environment, Consumer<String> notes)
            throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (Deque<String> rest = new ArrayDeque<>(others); !rest.isEmpty(); ) {
            other(rest.pop(), rest, values);
        }
        Optional.ofNullable(input).ifPresent(value -> values.put("args.input", value));
        if (!formats.isEmpty()) {
            values.put("transtype", String.join(",", formats));
        }
        Optional.ofNullable(output).ifPresent(value -> values.put("output.dir", value));
        filters.forEach(filter -> put(values, "args.filter", filter));
        // As in Ant, the first value of a parameter holds.
        for (Path file : propertyFiles) {
            PropertyFile.read(file, values).forEach(values::putIfAbsent);
        }
        Map<String, String> defaults = new LinkedHashMap<>();
        for (Path file : configurationFiles(environment)) {
            notes.accept("Taking defaults from " + file);
            Map<String, String> known = new HashMap<>(defaults);
            known.putAll(values);
            PropertyFile.read(file, known).forEach(defaults::putIfAbsent);
        }
        return new DitaParameters().over(values).withDefaults(defaults);
    }

    /** The {@code .ditaotrc} of the current folder, of the home folder, and of a DITA-OT that the environment names, which may have its older {@code local.properties}. */
    private static List<Path> configurationFiles(Map<String, String> environment) {
        Stream<String> named = Stream.of("HOME", "USERPROFILE", "DITA_HOME")
                .map(environment::get)
                .filter(Objects::nonNull);
        Stream<Path> files = Stream.concat(Stream.of(""), named).map(folder -> Path.of(folder, ".ditaotrc"));
        Stream<Path> older =
                Stream.ofNullable(environment.get("DITA_HOME")).map(home -> Path.of(home, "local.properties"));
        return Stream.concat(files, older)
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Filters add up; of any other parameter the last counts. */
    private static void put(Map<String, String> values, String name, String value) {
        values.merge(name, value, (old, next) -> name.equals("args.filter") ? old + File.pathSeparator + next : next);
    }

    private static void other(String flag, Deque<String> rest, Map<String, String> values) {
        String[] parts = flag.split("=", 2);
        String name = FilterParameter.current(SHORT.getOrDefault(parts[0], parts[0].replaceFirst("^(--|-D)", "")));
        if (!flag.startsWith("-")) {
            throw Refusal.wrongCall(
                    "there is no command '" + flag + "'",
                    COMMANDS.getOrDefault(
                            flag,
                            NearMiss.offer(
                                            flag,
                                            Main.commands().stream()
                                                    .map(Main::name)
                                                    .toList()) + "See 'inlay --help'."));
        }
        // A misspelt filter must not be ignored: the output would hold what it was meant to leave out.
        Optional<String> meant = meantOption(name);
        if (meant.isPresent() || (parts.length == 1 && !DitaParameters.isKnown(name) && !name.contains("."))) {
            throw Refusal.wrongCall(
                    "unknown option: '" + parts[0] + "'",
                    meant.map(own -> "Did you mean '--" + own + "'? ").orElse("") + "See 'inlay --help'.");
        }
        if (parts.length == 2 || SWITCHES.contains(name)) {
            put(values, name, parts.length == 2 ? parts[1] : "");
        } else if (rest.isEmpty() || rest.element().startsWith("-")) {
            throw Refusal.wrongCall(flag + " needs a value", "Write " + flag + "=VALUE.");
        } else {
            put(values, name, rest.pop());
        }
    }

    private static Optional<String> meantOption(String name) {
        if (DitaParameters.isKnown(name)) {
            return Optional.empty();
        }
        return OWN.contains(name) ? Optional.of(name) : NearMiss.nearest(name, OWN);
    }
}
