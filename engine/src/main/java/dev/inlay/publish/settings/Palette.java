package dev.inlay.publish.settings;

/** The brand colour, and the nearest shades of it that can be read as text (WCAG 2, contrast 4.5). */
public record Palette(String brand, String onLight, String onDark) {
    private static final String DEFAULT = "#1c5fb8";
    private static final double LIGHTEST_ON_LIGHT = 0.13;
    private static final double DARKEST_ON_DARK = 0.38;

    static boolean isColor(String value) {
        return value.matches("#(\\p{XDigit}{3}){1,2}");
    }

    public static Palette of(PublishSettings settings) {
        String color = settings.get("color").isEmpty() ? DEFAULT : settings.get("color");
        int rgb = Integer.parseInt(
                color.length() == 4 ? color.substring(1).replaceAll("\\p{XDigit}", "$0$0") : color.substring(1), 16);
        int dark = rgb;
        int light = rgb;
        for (int percent = 2; luminance(dark) > LIGHTEST_ON_LIGHT; percent += 2) {
            dark = mix(rgb, 0, percent);
        }
        for (int percent = 2; luminance(light) < DARKEST_ON_DARK; percent += 2) {
            light = mix(rgb, 255, percent);
        }
        return new Palette(hex(rgb), hex(dark), hex(light));
    }

    private static int mix(int rgb, int toward, int percent) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= ((((rgb >> shift) & 255) * (100 - percent) + toward * percent) / 100) << shift;
        }
        return mixed;
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    }

    private static double linear(int channel) {
        double value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static String hex(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
    }
}
