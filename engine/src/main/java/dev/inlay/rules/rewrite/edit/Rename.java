package dev.inlay.rules.rewrite.edit;

import dev.inlay.config.Settings;
import dev.inlay.message.Refusal;
import dev.inlay.rules.Snapshot;
import dev.inlay.rules.compare.Units;
import dev.inlay.source.Address;
import dev.inlay.source.Unit;
import dev.inlay.uses.UnitAddress;
import java.util.regex.Pattern;

/** One renaming of a file, a folder, an id or a key, and what it makes of any address. */
public record Rename(Unit from, Unit to) {
    private static final Pattern KEY = Pattern.compile("[^\\s{}\\[\\]/#?<>&\"']+");
    private static final Pattern TOPIC_ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}._-]*");
    private static final Pattern ELEMENT_ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}._-]+");

    public static Rename of(Snapshot state, String typedFrom, String typedTo) {
        UnitAddress address = UnitAddress.read(state.repo(), typedFrom);
        if (address.isPlace()) {
            throw Refusal.wrongCall("a line cannot be moved", "Name a file, a folder, an id or a key.");
        }
        Unit from = address.unit();
        boolean isFolder = from.fragment().isEmpty()
                && state.sources().files().stream().anyMatch(file -> file.startsWith(from.file() + "/"));
        if (!isFolder && !state.units().exists(from)) {
            throw UnitLookup.unknown(state, from);
        }
        Unit to =
                from.fragment().isEmpty() ? file(state, from, typedFrom, typedTo) : name(state, from, typedTo.strip());
        if (state.units().exists(to)
                || (to.fragment().isEmpty()
                        && state.sources().files().stream().anyMatch(file -> file.startsWith(to.file() + "/")))) {
            throw Refusal.of(to + " exists already", "Nothing was written. Choose another name.");
        }
        if (isFolder && to.file().startsWith(from.file() + "/")) {
            throw Refusal.wrongCall("a folder cannot move into itself", "Choose another name.");
        }
        return new Rename(from, to);
    }

    /** A folder as the target takes the file in, as with {@code mv}. */
    private static Unit file(Snapshot state, Unit from, String typedFrom, String typed) {
        String path = UnitAddress.newPath(state.repo(), typedFrom.strip(), typed);
        boolean into =
                typed.endsWith("/") || state.sources().files().stream().anyMatch(file -> file.startsWith(path + "/"));
        if (path.contains("#")
                || from.file().equals(Settings.FILE)
                || from.file().startsWith(".inlay")
                || path.startsWith(".inlay")) {
            throw Refusal.wrongCall(
                    from + " cannot be moved to '" + typed + "'",
                    "A file's new name is a path with no '#'. Inlay's own files stay where they are.");
        }
        return Unit.ofFile(
                into
                        ? path + "/"
                                + from.file()
                                        .substring(Address.folder(from.file()).length())
                        : path);
    }

    /** The new id or key, as a whole address or alone. */
    private static Unit name(Snapshot state, Unit from, String typed) {
        Unit whole = Unit.parse(typed);
        String topic = from.fragment().substring(0, from.fragment().indexOf('/') + 1);
        Unit to = new Unit(from.file(), topic + typed);
        if (typed.startsWith("#")) {
            to = new Unit(from.file(), whole.fragment());
        } else if (whole.isKey()) {
            to = whole;
        } else if (typed.contains("#")) {
            to = new Unit(UnitAddress.path(state.repo(), whole.file()), whole.fragment());
        }
        if (!to.file().equals(from.file()) || !to.fragment().startsWith(topic)) {
            throw Refusal.wrongCall(
                    "'" + typed + "' changes more than the last part of " + from,
                    "Rename one thing at a time: a file, a topic's id, an element's id or a key.");
        }
        String name = to.fragment().substring(topic.length());
        Pattern id = topic.isEmpty() ? TOPIC_ID : ELEMENT_ID;
        if (!(from.isKey() ? KEY : id).matcher(name).matches()) {
            throw Refusal.wrongCall(
                    "'" + name + "' cannot be " + (from.isKey() ? "a key" : "an id"),
                    "Use letters, digits, '.', '_' and '-'.");
        }
        return to;
    }

    public boolean isOfFile() {
        return from.fragment().isEmpty();
    }

    /** The new id or key. */
    public String newName() {
        return to.fragment().substring(to.fragment().indexOf('/') + 1);
    }

    public String oldName() {
        return from.fragment().substring(from.fragment().indexOf('/') + 1);
    }

    public String file(String path) {
        return isOfFile() && (path + "/").startsWith(from.file() + "/")
                ? to.file() + path.substring(from.file().length())
                : path;
    }

    public Unit unit(Unit unit) {
        if (from.isKey() && unit.equals(Units.definitionIn(unit.file(), oldName()))) {
            return Units.definitionIn(unit.file(), newName());
        }
        if (isOfFile()) {
            return unit.isKey() ? unit : new Unit(file(unit.file()), unit.fragment());
        }
        boolean inside = unit.file().equals(from.file()) && (unit.fragment() + "/").startsWith(from.fragment() + "/");
        return inside
                ? new Unit(
                        unit.file(),
                        to.fragment()
                                + unit.fragment().substring(from.fragment().length()))
                : unit;
    }

    /** An href as it must be typed afterwards. What need not change stays as it was typed. */
    public String href(String file, String topic, String href) {
        Address old = Address.of(file, href);
        if (old.fragment().startsWith("./") && href.strip().startsWith("#")) {
            return new Unit(file, topic + old.fragment().substring(1)).equals(from)
                    ? "#./" + Address.encode(newName())
                    : href;
        }
        Unit target = unit(new Unit(old.file(), old.fragment()));
        int hash = href.contains("#") ? href.indexOf('#') : href.length();
        String path = Address.of(file(file), href).file().equals(target.file())
                ? href.substring(0, hash)
                : Address.relative(file(file), Address.encode(target.file()));
        return path
                + (target.fragment().equals(old.fragment())
                        ? href.substring(hash)
                        : "#" + Address.encode(target.fragment()));
    }
}
