package dev.inlay.publish.pdf.fop;

import dev.inlay.source.Address;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The address of a link that leaves a PDF. FOP gives up on the whole book at one that Java cannot parse, and makes an
 * action that starts a program out of one that names a file of the reader's machine.
 */
public final class PdfAddress {
    private static final Pattern LOCAL = Pattern.compile("(?i)(/|([a-z]|file|embedded-file):).*");
    private static final Pattern BAD_PAGE = Pattern.compile("(?i)#page=(?!\\d{1,6}$).*");

    private PdfAddress() {}

    /**
     * Empty if the link must stay plain text.
     *
     * @param site the site's address, for a path from its top; or empty
     */
    public static Optional<String> of(String href, String site) {
        String address = href;
        if (href.startsWith("//")) {
            address = "https:" + href;
        } else if (href.startsWith("/")) {
            address = site.replaceAll("(?<=[^/])/(?!/).*", "") + href;
        }
        int hash = address.indexOf('#') + 1;
        address = address.substring(0, hash) + address.substring(hash).replace("#", "%23");
        address = address.replaceAll("%(?!\\p{XDigit}{2})", "%25");
        if (!Address.isExternal(address)) {
            address = BAD_PAGE.matcher(address).replaceAll("");
        }
        if (LOCAL.matcher(address).matches()) {
            return Optional.empty();
        }
        Optional<String> parsed = parsed(address);
        return parsed.isPresent() ? parsed : parsed(address.replace("[", "%5B").replace("]", "%5D"));
    }

    private static Optional<String> parsed(String address) {
        try {
            return Optional.of(new URI(address).toASCIIString());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
