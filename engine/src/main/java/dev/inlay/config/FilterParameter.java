package dev.inlay.config;

import dev.inlay.message.NearMiss;
import java.util.List;
import java.util.Locale;

/** DITA-OT's parameter that names DITAVALs. Were it passed over, what they exclude would be published. */
public final class FilterParameter {
    public static final String NAME = "args.filter";
    /** Deprecated, and still in old scripts. */
    static final String OLD_NAME = "dita.input.valfile";

    private FilterParameter() {}

    /** Any parameter's name as it is today. */
    public static String current(String name) {
        return name.equals(OLD_NAME) ? NAME : name;
    }

    /** Whether a parameter of another name was meant to be this one. */
    public static boolean isMistaken(String name, String value) {
        boolean namesFilter = name.matches("(?i)(args?\\.)?(filter|ditaval)s?(\\.file)?")
                && value.strip().toLowerCase(Locale.ROOT).endsWith(".ditaval");
        return !name.equals(NAME)
                && (namesFilter || NearMiss.nearest(name, List.of(NAME)).isPresent());
    }
}
