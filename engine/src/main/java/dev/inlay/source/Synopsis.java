package dev.inlay.source;

import java.util.List;
import java.util.Set;

/**
 * All that maps, links and the validator need of a topic file that is sound and pushes nothing. With it, a file that has not
 * changed since an earlier run is parsed only if its content is needed.
 *
 * @param topics in document order
 * @param conditions the names and values, in turn, of its attributes that may be conditions
 * @param ownAttributes the attribute domains that it declares
 * @param size what one more copy of it costs of the budget for reuse
 */
public record Synopsis(List<Unit> topics, List<String> conditions, Set<String> ownAttributes, long size) {}
