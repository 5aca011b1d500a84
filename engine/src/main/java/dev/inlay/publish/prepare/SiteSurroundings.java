package dev.inlay.publish.prepare;

import dev.inlay.config.Context;
import dev.inlay.publish.settings.PublishSettings;
import dev.inlay.source.Address;
import dev.inlay.uses.Backpointers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies around a context's folder.
 *
 * @param contexts all that the doc repo has
 * @param together whether they are built into folders side by side
 * @param hasPdf whether a PDF lies beside the pages
 * @param backpointers for review, if they were asked for
 */
public record SiteSurroundings(
        List<Context> contexts,
        boolean together,
        boolean hasPdf,
        @Nullable Backpointers backpointers) {

    /** Whether the output of one context may name or lead to another. */
    public boolean shows(Context from, String other) {
        return from.isPrivate()
                || contexts.stream().noneMatch(context -> context.name().equals(other) && context.isPrivate());
    }

    /** The address of a context's folder, with a closing slash; empty if the site has none. */
    public String url(Context context, PublishSettings settings) {
        String url = settings.siteUrl();
        return url.isEmpty() || !together ? url : url + Address.encode(context.name()) + "/";
    }
}
