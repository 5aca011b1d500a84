package dev.inlay.config;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.message.Refusal;
import dev.inlay.source.SourceText;
import dev.inlay.source.Sources;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The filters that DITA-OT takes from {@code .ditaotrc} at the top of a doc repo, for each build that names none. */
final class DitaOtDefaults {
    private static final String FILE = ".ditaotrc";

    private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]*)}");

    private DitaOtDefaults() {}

    /** A path that is absolute, or starts with a variable, was written for one machine: the file of the repo that it ends in is meant. */
    static List<String> filters(Sources sources) {
        if (!sources.exists(FILE)) {
            return List.of();
        }
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(
                    SourceText.decodeOrLatin1(sources.read(FILE)).replaceAll("\\\\\\\\|\\\\(?![\\s:=])", "/")));
        } catch (IOException e) {
            throw Refusal.of(
                    FILE + " cannot be read: " + e.getMessage(),
                    "Check its permissions, or declare the contexts in inlay.xml.");
        }
        for (String name : properties.stringPropertyNames()) {
            if (!properties.containsKey(FilterParameter.NAME)
                    && FilterParameter.isMistaken(name, properties.getProperty(name))) {
                throw Refusal.of(List.of(Message.of(
                        ConfigRule.INVALID_SETTING,
                        Location.of(FILE),
                        "there is no parameter '" + name + "'",
                        "Did you mean '" + FilterParameter.NAME + "'? Correct its name.")));
            }
        }
        String filters =
                properties.getProperty(FilterParameter.NAME, properties.getProperty(FilterParameter.OLD_NAME, ""));
        return ProjectFile.FILTER_SEPARATOR
                .splitAsStream(REFERENCE
                        .matcher(filters)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(properties.getProperty(found.group(1), found.group()))))
                .filter(path -> !path.isBlank())
                .map(path -> within(sources, RepoPaths.resolve(sources, FILE, path)))
                .toList();
    }

    private static String within(Sources sources, String path) {
        if (!RepoPaths.isOutside(path) && !path.contains("${")) {
            return path;
        }
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            if (sources.exists(path.substring(slash + 1))) {
                return path.substring(slash + 1);
            }
        }
        return path;
    }
}
