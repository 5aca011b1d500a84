package dev.inlay.resolve.page;

import dev.inlay.message.Message;
import dev.inlay.resolve.content.Pushes;
import dev.inlay.resolve.map.MapTree;
import dev.inlay.resolve.map.TopicRef;
import java.util.List;
import java.util.Map;

/**
 * What a context's maps give the resolution of its topics.
 *
 * @param references one for each branch, by its index
 * @param copyNames the source of each file that only {@code copy-to} or a branch filter makes
 * @param messages all but those of the copies and their links
 */
public record ResolvedMaps(
        MapTree tree,
        List<TopicRef> references,
        Map<String, String> copyNames,
        Pushes pushes,
        List<Message> messages) {}
