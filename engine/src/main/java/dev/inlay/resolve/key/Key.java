package dev.inlay.resolve.key;

import dev.inlay.message.Rule;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.source.Element;
import dev.inlay.source.Unit;

/**
 * A key's effective definition.
 *
 * @param unit its name as seen from the root scope
 */
public record Key(Unit unit, Branch definition) {

    /** The key that a reference names, without the element id that may follow it. */
    public static String name(String keyref) {
        int slash = keyref.indexOf('/');
        return (slash < 0 ? keyref : keyref.substring(0, slash)).strip();
    }

    /** The element id after the key's name; may be empty. */
    public static String element(String keyref) {
        int slash = keyref.indexOf('/');
        return slash < 0 ? "" : keyref.substring(slash + 1).strip();
    }

    public static Fault undefined(Rule rule, String keyref, KeySpace scope, Element at) {
        return new Fault(rule, at, "the key '" + name(keyref) + "' is not defined", scope.offer(name(keyref)));
    }
}
