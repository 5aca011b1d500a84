package dev.inlay.rules.rewrite.fork;

import dev.inlay.rules.Snapshot;
import dev.inlay.source.Unit;
import java.util.List;

/**
 * The files after a fork, before its lineage is written.
 *
 * @param copy where the edited text now is
 * @param conditions those that were put on the origin's side
 */
public record Forked(Snapshot state, Unit copy, List<String> conditions) {}
