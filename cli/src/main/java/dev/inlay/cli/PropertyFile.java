package dev.inlay.cli;

import dev.inlay.build.DitaParameters;
import dev.inlay.config.FilterParameter;
import dev.inlay.message.Refusal;
import dev.inlay.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file of DITA-OT's parameters, in which {@code ${name}} stands for another's value, as in Ant. */
final class PropertyFile {
    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");

    /** A backslash in a Windows path is not an escape; one before a blank, ':', '=' or a code point is. */
    private static final Pattern SEPARATOR = Pattern.compile("\\\\\\\\|\\\\(?![\\s:=]|u\\p{XDigit}{4})");

    private static final int LONGEST = 100_000;

    private final Path file;
    private final Map<String, String> flags;
    private final Properties written = new Properties();
    private final Map<String, String> values = new TreeMap<>();
    private final Set<String> begun = new HashSet<>();

    private PropertyFile(Path file, Map<String, String> flags) {
        this.file = file;
        this.flags = flags;
    }

    /** Its parameters. References see the flags first. */
    static Map<String, String> read(Path file, Map<String, String> flags) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Refusal.wrongCall("there is no file '" + file + "'", "Paths are relative to the current folder.");
        }
        PropertyFile read = new PropertyFile(file, flags);
        read.written.load(new StringReader(SEPARATOR
                .matcher(SourceText.decodeOrLatin1(Files.readAllBytes(file)))
                .replaceAll("/")));
        for (String name : read.written.stringPropertyNames()) {
            read.written.putIfAbsent(FilterParameter.current(name), read.written.remove(name));
        }
        read.written.stringPropertyNames().forEach(read::value);
        return read.values;
    }

    private String value(String name) {
        String value = values.get(name);
        if (value == null) {
            if (!begun.add(name)) {
                throw refuse("'" + name + "' refers to itself");
            }
            value = located(name, expanded(name));
            values.put(name, value);
        }
        return value;
    }

    private String expanded(String name) {
        StringBuilder text = new StringBuilder();
        Matcher references = REFERENCE.matcher(written.getProperty(name).strip());
        while (references.find()) {
            Optional<String> value = referenced(references.group(1));
            if (value.isEmpty() && DitaParameters.isUsed(name)) {
                throw refuse("'" + name + "' refers to " + references.group() + ", which has no value");
            }
            references.appendReplacement(text, Matcher.quoteReplacement(value.orElse(references.group())));
            if (text.length() > LONGEST) {
                throw refuse("'" + name + "' is longer than " + LONGEST + " characters");
            }
        }
        return references.appendTail(text).toString();
    }

    private Optional<String> referenced(String name) {
        if (flags.containsKey(name) || written.containsKey(name)) {
            return Optional.ofNullable(flags.get(name)).or(() -> Optional.of(value(name)));
        }
        return switch (name) {
            case "args.input.dir" ->
                referenced("args.input")
                        .map(map -> DitaParameters.path(map).toAbsolutePath().getParent())
                        .map(Path::toString);
            case "basedir", "user.dir" -> Optional.of(System.getProperty("user.dir"));
            case "user.home", "file.separator", "path.separator" -> Optional.of(System.getProperty(name));
            default -> Optional.empty();
        };
    }

    /** A relative path is taken from the current folder, or else from the file's own. */
    private String located(String name, String value) {
        if (name.equals("args.filter")) {
            return DitaParameters.paths(value).stream()
                    .map(this::located)
                    .collect(Collectors.joining(File.pathSeparator));
        }
        boolean isPath = List.of("args.input", "args.cssroot").contains(name)
                || (name.equals("args.css") && !written.containsKey("args.cssroot"));
        return isPath && !value.isEmpty() && !value.contains("://") ? located(DitaParameters.path(value)) : value;
    }

    private String located(Path path) {
        Path beside = file.resolveSibling(path);
        return (!Files.exists(path) && Files.exists(beside) ? beside : path).toString();
    }

    private Refusal refuse(String what) {
        return Refusal.wrongCall("in " + file + ", " + what, "Write the value out, or give it as --NAME=VALUE.");
    }
}
