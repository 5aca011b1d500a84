package dev.inlay.publish.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.message.Message;
import dev.inlay.output.Output;
import dev.inlay.publish.Addresses;
import dev.inlay.publish.media.FontFace;
import dev.inlay.publish.media.MediaFiles;
import dev.inlay.publish.settings.Palette;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.publish.tree.Tag;
import dev.inlay.publish.xslt.Labels;
import dev.inlay.publish.xslt.Stylesheet;
import dev.inlay.source.Address;
import dev.inlay.source.Sources;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style sheets, scripts, logo and fonts of a site: Inlay's own, and those that the settings name. */
public final class Theme {
    private static final String CUSTOM = Addresses.OWN + "custom/";
    private static final String HIGHLIGHT = "/META-INF/resources/webjars/highlightjs/11.11.1/";
    private static final String HIGHLIGHTER = HIGHLIGHT + "highlight.min.js";
    private static final List<String> STYLES = List.of("base", "layout", "content", "code", "print");
    private static final List<String> SCRIPTS =
            List.of("core", "navigation", "search-words", "search-index", "search", "page");
    private static final Pattern URL = Pattern.compile("(?:url\\(\\s*[\"']?|@import\\s*[\"'])([^\"')]+)");

    private final PublishSettings settings;
    private final Sources sources;
    private final MediaFiles assets;
    private final List<String> styles = new ArrayList<>(List.of(Addresses.OWN + "inlay.css"));
    private final String logo;

    /** @param sources the working tree, which holds the settings' files even for a context built from a commit */
    public Theme(PublishSettings settings, Sources sources, Consumer<Message> messages) {
        this.settings = settings;
        this.sources = sources;
        this.assets = new MediaFiles(sources, settings.isOn("scripts"), messages);
        settings.files("css").forEach(path -> styles.add(Address.encode(copyOf(path))));
        this.logo = settings.file("logo")
                .map(path -> Address.encode(copyOf(path)) + (MediaFiles.needsConverting(path) ? ".png" : ""))
                .orElse("");
    }

    /** The tag that a page's stylesheet starts from, with what every page has. */
    public Tag page(String address, String title, String language) {
        String up = Addresses.up(address);
        Tag page = new Tag("page")
                .set("root", up)
                .set("title", title)
                .set("lang", language)
                .set("dir", Labels.direction(language))
                .set("logo", logo.isEmpty() ? "" : up + logo);
        styles.forEach(style -> page.child("css").set("href", up + style));
        return page;
    }

    /** The logo's address from the top; may be empty. */
    public String logo() {
        return logo;
    }

    /** Writes what pages need that have the site's frame around content of their own, as the reuse report's do. */
    public void writeFrame(Output out) {
        out.write(Addresses.OWN + "inlay.css", (join(List.of("base", "layout"), "css") + variables()).getBytes(UTF_8));
        out.write(Addresses.OWN + "inlay.js", join(List.of("core"), "js").getBytes(UTF_8));
        copyFiles(out, "logo", "font-files");
    }

    /** Writes what the top of a site holds for the contexts that store their scripts once, beside what its own page needs. */
    public static void writeShared(Output top) {
        top.write(Addresses.OWN + "highlight.js", Stylesheet.resource(HIGHLIGHTER));
    }

    /**
     * Writes a context's files.
     *
     * @param languages those of the code blocks, which get a highlighter
     * @param shared whether the top of the site has the scripts, so that only the further languages are written here
     */
    public void write(Output out, Set<String> languages, boolean shared) {
        out.write(Addresses.OWN + "inlay.css", (join(STYLES, "css") + variables()).getBytes(UTF_8));
        if (!shared) {
            out.write(Addresses.OWN + "inlay.js", join(SCRIPTS, "js").getBytes(UTF_8));
        }
        if (!languages.isEmpty()) {
            StringBuilder script = new StringBuilder(shared ? "" : new String(Stylesheet.resource(HIGHLIGHTER), UTF_8));
            for (String language : new TreeSet<>(languages)) {
                String path = HIGHLIGHT + "languages/" + language + ".min.js";
                if (language.matches("[a-z0-9-]+") && Theme.class.getResource(path) != null) {
                    script.append(";\n").append(new String(Stylesheet.resource(path), UTF_8));
                }
            }
            out.write(Addresses.OWN + "highlight.js", script.toString().getBytes(UTF_8));
        }
        copyFiles(out, "logo", "css", "font-files");
    }

    private void copyFiles(Output out, String... settingNames) {
        Set<String> copied = new HashSet<>();
        Stream.of(settingNames).flatMap(name -> settings.files(name).stream()).forEach(path -> copy(path, out, copied));
    }

    /** Copies a file, and the files of the doc repo that a style sheet refers to. */
    private void copy(String path, Output out, Set<String> copied) {
        if (copied.add(path)) {
            assets.copy(copyOf(path), path, out);
            if (Address.extension(path).equals("css")) {
                URL.matcher(new String(assets.read(path), UTF_8))
                        .results()
                        .forEach(url -> MediaFiles.beside(path, url.group(1).strip())
                                .filter(sources::exists)
                                .ifPresent(other -> copy(other, out, copied)));
            }
        }
    }

    /** The command line can name a file outside the doc repo. */
    private static String copyOf(String path) {
        return CUSTOM + (Address.of("", path).leavesRepo() ? path.substring(path.lastIndexOf('/') + 1) : path);
    }

    private String variables() {
        Palette palette = Palette.of(settings);
        StringBuilder css = new StringBuilder(":root{--brand:" + palette.brand() + ";--brand-on-light:"
                + palette.onLight() + ";--brand-on-dark:" + palette.onDark());
        for (String name : List.of("font", "code-font")) {
            css.append(
                    settings.get(name).isEmpty()
                            ? ""
                            : ";--" + name + ":\"" + settings.get(name) + "\",var(--system-" + name + ")");
        }
        css.append("}\n");
        for (String path : settings.files("font-files")) {
            for (FontFace face : FontFace.read(assets.read(path))) {
                css.append("@font-face{font-family:\"" + face.family().replaceAll("[\"\\\\\\n]", "") + "\";font-weight:"
                        + face.weight() + ";font-style:" + (face.italic() ? "italic" : "normal")
                        + ";font-display:swap;src:url(\"../" + Address.encode(copyOf(path)) + "\")}\n");
            }
        }
        return css.toString();
    }

    private static String join(List<String> names, String extension) {
        return names.stream()
                .map(name -> new String(Stylesheet.resource("html/" + extension + "/" + name + "." + extension), UTF_8))
                .collect(Collectors.joining("\n"));
    }
}
