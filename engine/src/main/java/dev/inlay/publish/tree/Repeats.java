package dev.inlay.publish.tree;

/** The ids of an element that a book prints more than once. */
public final class Repeats {
    /** An encoded address never has a lone percent sign, so no id of a source can look like one of these. */
    private static final String MARK = "%-copy";

    private Repeats() {}

    /**
     * The id that an element has in a further copy.
     *
     * @param copy 2 for the second
     */
    public static String id(String first, int copy) {
        return first + MARK + copy;
    }

    public static boolean isRepeat(String id) {
        return id.contains(MARK);
    }

    /** The id of the first copy. */
    public static String first(String id) {
        return isRepeat(id) ? id.substring(0, id.indexOf(MARK)) : id;
    }
}
