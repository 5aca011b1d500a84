package dev.inlay.config;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This release of Inlay. */
public final class Release {
    private Release() {}

    public static String version() {
        try (InputStream in =
                Release.class.getResourceAsStream("/META-INF/maven/dev.inlay/inlay-engine/pom.properties")) {
            Properties properties = new Properties();
            if (in != null) {
                properties.load(in);
            }
            return properties.getProperty("version", "unreleased");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
