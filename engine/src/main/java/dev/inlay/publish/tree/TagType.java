package dev.inlay.publish.tree;

import dev.inlay.source.DitaClass;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What a DITA class is to a stylesheet: a tag named for its most specific type that has a look of its own, else for its
 * base type. Templates then match by name, which Saxon looks up, instead of testing classes one after another.
 *
 * @param classes the names of all its types, most general first
 */
public record TagType(String name, String classes) {
    private static final Set<String> NAMED = Set.of(
            ("hi-d/b hi-d/i hi-d/u hi-d/sup hi-d/sub hi-d/tt hi-d/line-through hi-d/overline emphasis-d/em emphasis-d/strong "
                            + "pr-d/codeph pr-d/synph pr-d/var pr-d/apiname pr-d/option pr-d/parmname pr-d/syntaxdiagram sw-d/filepath sw-d/msgph sw-d/systemoutput "
                            + "sw-d/userinput sw-d/cmdname sw-d/varname ui-d/uicontrol ui-d/menucascade ui-d/wintitle ui-d/shortcut markup-d/markupname "
                            + "equation-d/equation-block equation-d/equation-number ut-d/imagemap")
                    .split(" "));

    public static TagType of(DitaClass type) {
        String name = type.base().isEmpty() ? "unknown" : local(type.base());
        Set<String> classes = new LinkedHashSet<>();
        for (String token : type.toString().split(" ", -1)) {
            if (token.contains("/")) {
                classes.add(local(token));
                name = NAMED.contains(token) ? local(token) : name;
            }
        }
        return new TagType((name.matches("[A-Za-z][\\w-]*") ? name : "unknown").intern(), String.join(" ", classes));
    }

    private static String local(String type) {
        return type.substring(type.indexOf('/') + 1);
    }
}
