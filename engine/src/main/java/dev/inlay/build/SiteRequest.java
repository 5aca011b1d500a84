package dev.inlay.build;

import dev.inlay.publish.Format;
import dev.inlay.rules.Call;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a site build is asked for.
 *
 * @param contexts the names to build; none for all, with the reuse report
 * @param overrides values that take the place of {@code <publish>} settings
 * @param publicOnly whether to leave the private contexts out
 * @param call how to run the check whose findings the report shows
 */
public record SiteRequest(
        Path output,
        Set<Format> formats,
        List<String> contexts,
        Shard shard,
        boolean publicOnly,
        Map<String, String> overrides,
        Call call) {}
