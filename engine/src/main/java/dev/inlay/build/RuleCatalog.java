package dev.inlay.build;

import dev.inlay.config.ConfigRule;
import dev.inlay.config.Settings;
import dev.inlay.message.Message;
import dev.inlay.message.NearMiss;
import dev.inlay.message.Rule;
import dev.inlay.publish.settings.PublishRule;
import dev.inlay.query.QueryRule;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.rules.ForkRule;
import dev.inlay.source.SourceRule;
import dev.inlay.validate.ValidateRule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every kind of message that Inlay has. */
public final class RuleCatalog {
    private RuleCatalog() {}

    /** By stage, in the order that the stages run. */
    public static List<Rule> all() {
        return Stream.<Rule[]>of(
                        ConfigRule.values(),
                        SourceRule.values(),
                        ValidateRule.values(),
                        ResolveRule.values(),
                        ForkRule.values(),
                        PublishRule.values(),
                        QueryRule.values())
                .flatMap(Arrays::stream)
                .toList();
    }

    /** A warning for each {@code <rule>} setting that names none, and for each project file that was passed over. */
    public static List<Message> unknown(Settings settings) {
        List<String> ids = all().stream().map(Rule::id).toList();
        Stream<Message> rules = settings.sections("rule").stream()
                .filter(rule -> !ids.contains(rule.attribute("id", "").strip()))
                .map(rule -> Message.of(
                        ConfigRule.UNKNOWN_RULE,
                        rule.location(),
                        "there is no rule '" + rule.attribute("id", "") + "'",
                        NearMiss.offer(rule.attribute("id", ""), ids) + ConfigRule.UNKNOWN_RULE.remedy()));
        return Stream.concat(rules, settings.warnings().stream()).toList();
    }
}
