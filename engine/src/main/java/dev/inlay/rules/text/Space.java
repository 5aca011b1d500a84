package dev.inlay.rules.text;

/** White space as XML has it, where it is only layout. */
public final class Space {
    private Space() {}

    /** With each run of space as one blank, and none at the ends. */
    public static String collapse(String text) {
        if (text.indexOf(' ') < 0 && text.indexOf('\n') < 0) {
            return text;
        }
        String stripped = text.strip();
        StringBuilder collapsed = new StringBuilder(stripped.length());
        for (int at = 0; at < stripped.length(); ) {
            boolean space = isSpace(stripped.charAt(at));
            collapsed.append(space ? ' ' : stripped.charAt(at));
            at = space ? afterSpace(stripped, at) : at + 1;
        }
        return collapsed.toString();
    }

    /** Whether two texts have the same words, with space in the same places. */
    public static boolean isSameFlow(String one, String other) {
        int a = 0;
        int b = 0;
        while (a < one.length() && b < other.length()) {
            if (isSpace(one.charAt(a)) && isSpace(other.charAt(b))) {
                a = afterSpace(one, a);
                b = afterSpace(other, b);
            } else if (one.charAt(a++) != other.charAt(b++)) {
                return false;
            }
        }
        return a == one.length() && b == other.length();
    }

    private static int afterSpace(String text, int start) {
        int at = start;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }
}
