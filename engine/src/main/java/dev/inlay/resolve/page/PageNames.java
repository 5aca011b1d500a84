package dev.inlay.resolve.page;

import dev.inlay.message.Location;
import dev.inlay.message.Message;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives each page a path of its own. Paths differ in more than case and extension, so that they do on every file system
 * and in every format.
 */
public final class PageNames {
    private static final Set<String> NOT_XML_TOPICS = Set.of("md", "markdown", "mdita", "ditamap", "");

    private final Assets assets;
    private final Collection<Message> messages;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, List<Copy>> claimants = new HashMap<>();

    public PageNames(Collection<Copy> copies, Assets assets, Collection<Message> messages) {
        this.assets = assets;
        this.messages = messages;
        copies.forEach(copy -> claimants
                .computeIfAbsent(key(path(copy.wanted())), key -> new ArrayList<>())
                .add(copy));
    }

    /**
     * A file's only copy keeps the file's name, and so does the one outside all scopes and branches. The others are
     * named after their scopes and filters, not numbered, so that reordering the map moves no page.
     */
    String of(Copy copy) {
        String path = path(copy.wanted());
        List<Copy> rivals = claimants.getOrDefault(key(path), List.of());
        Copy owner = rivals.size() == 1
                ? copy
                : rivals.stream()
                        .filter(rival -> rival.suffix().isEmpty())
                        .min(Comparator.comparing(
                                rival -> !rival.identity().source().equals(rival.wanted())))
                        .orElse(null);
        if (copy.equals(owner) && taken.add(key(path))) {
            return path;
        }
        String source = copy.identity().source();
        if (!source.equals(copy.wanted())
                && rivals.stream().anyMatch(rival -> !rival.identity().source().equals(source))) {
            messages.add(Message.of(
                    ResolveRule.NAME_CLASH,
                    copy.root().map(Element::location).orElse(Location.of(source)),
                    "this topic is to be copied to '" + copy.wanted() + "', which is taken"));
        }
        return free(Address.stem(path)
                + copy.suffix()
                + path.substring(Address.stem(path).length()));
    }

    /** A name for a page that chunking makes, beside a source file. */
    String made(String besideSource, String stem) {
        return free(path(Address.folder(besideSource) + stem.replaceAll("[/\\\\]", "-") + ".dita"));
    }

    private String free(String wanted) {
        String stem = Address.stem(wanted);
        String path = wanted;
        for (int n = 2; claimants.containsKey(key(path)) || !taken.add(key(path)); n++) {
            path = stem + "-" + (n < 10 ? n : taken.size() + n) + wanted.substring(stem.length());
        }
        return path;
    }

    private String path(String source) {
        String path = assets.place(source);
        return NOT_XML_TOPICS.contains(Address.extension(path)) ? Address.stem(path) + ".dita" : path;
    }

    private static String key(String path) {
        return Address.stem(path).toLowerCase(Locale.ROOT);
    }
}
