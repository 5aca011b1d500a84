package dev.inlay.resolve.filter;

import dev.inlay.config.Context;
import dev.inlay.message.Message;
import dev.inlay.resolve.lookup.Assets;
import dev.inlay.resolve.lookup.Fault;
import dev.inlay.resolve.lookup.Locator;
import dev.inlay.resolve.lookup.ResolveRule;
import dev.inlay.source.Address;
import dev.inlay.source.Document;
import dev.inlay.source.Element;
import java.util.Collection;

/** Reads the DITAVAL files of one context, and collects the pictures that their flags show. */
public final class Filters {
    private final Locator locator;
    private final Assets assets;
    private final Collection<Message> messages;

    public Filters(Locator locator, Assets assets, Collection<Message> messages) {
        this.locator = locator;
        this.assets = assets;
        this.messages = messages;
    }

    /** The context's own filter. */
    public Filter of(Context context, SubjectScheme scheme) {
        Ditaval rules = new Ditaval();
        context.filters().forEach(file -> add(locator.documents().get(file), rules));
        return new Filter(rules, scheme);
    }

    /** The filter inside a branch that has a {@code ditavalref}. */
    public Filter inside(Filter outer, Element ditavalref) throws Fault {
        String href = ditavalref.attribute("href");
        if (href == null) {
            return outer;
        }
        Document document = locator.document(Address.of(ditavalref.origin().file(), href), "ditaval", ditavalref);
        return outer.and(document.path(), () -> {
            Ditaval rules = new Ditaval();
            add(document, rules);
            return rules;
        });
    }

    private void add(Document document, Ditaval rules) {
        messages.addAll(document.messages());
        rules.files().add(document);
        document.root().ifPresent(val -> rules.add(val, this::image, messages));
    }

    private String image(Element flag) {
        String href = flag.attribute("imageref", "");
        if (href.isBlank() || Address.isExternal(href)) {
            return "";
        }
        try {
            return assets.add(locator.file(Address.of(flag.origin().file(), href), flag, ResolveRule.MISSING_IMAGE));
        } catch (Fault fault) {
            messages.addAll(fault.messages());
            return "";
        }
    }
}
