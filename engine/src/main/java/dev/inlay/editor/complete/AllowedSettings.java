package dev.inlay.editor.complete;

import dev.inlay.build.RuleCatalog;
import dev.inlay.config.Context;
import dev.inlay.config.Owner;
import dev.inlay.config.Schema;
import dev.inlay.editor.state.View;
import dev.inlay.editor.text.TypedElement;
import dev.inlay.message.Rule;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** What {@code inlay.xml} allows. */
final class AllowedSettings implements Allowed {
    private final View view;
    private final Schema schema;

    AllowedSettings(View view) {
        this.view = view;
        this.schema = new Schema(view.documents().sources());
    }

    @Override
    public Collection<String> elements(TypedElement element) {
        String parent = element.parent().map(TypedElement::name).orElse("");
        return parent.isEmpty() ? List.of("inlay") : schema.children(parent);
    }

    @Override
    public Collection<String> attributes(TypedElement element) {
        return schema.attributes(element.name());
    }

    @Override
    public Collection<String> values(TypedElement element, String attribute) {
        return switch (element.name() + "/@" + attribute) {
            case "rule/@id" -> RuleCatalog.all().stream().map(Rule::id).toList();
            case "publish/@context" ->
                view.analysis().contexts().stream().map(Context::name).toList();
            case "context/@owner", "owner/@name" -> owners();
            default -> schema.values(element.name(), attribute);
        };
    }

    private List<String> owners() {
        return Stream.concat(
                        view.repo().settings().owners().stream().map(Owner::name),
                        view.analysis().contexts().stream().flatMap(context -> Stream.ofNullable(context.owner())))
                .toList();
    }
}
