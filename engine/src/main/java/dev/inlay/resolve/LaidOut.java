package dev.inlay.resolve;

import dev.inlay.resolve.page.Copy;
import dev.inlay.resolve.page.Layout;
import dev.inlay.resolve.page.MergedMap;
import dev.inlay.resolve.page.PageLayout;
import dev.inlay.source.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A publication's pages and merged map, as they follow from its layout. Immutable. */
record LaidOut(
        Layout layout,
        List<Page> pages,
        List<Page> withheld,
        Map<String, PageLayout> byPath,
        Element map,
        boolean hasTables) {
    /** @param merged null if the map is yet to be merged */
    static LaidOut of(Layout layout, @Nullable Element merged) {
        List<Page> pages = new ArrayList<>();
        List<Page> withheld = new ArrayList<>();
        Map<String, PageLayout> byPath = new HashMap<>();
        for (PageLayout page : layout.pageLayouts()) {
            if (page.standing() == Copy.Standing.WITHHELD) {
                withheld.add(page.page());
            } else {
                pages.add(page.page());
                byPath.put(page.path(), page);
            }
        }
        Element map = merged != null ? merged : MergedMap.of(layout.root(), withheld);
        return new LaidOut(
                layout,
                List.copyOf(pages),
                List.copyOf(withheld),
                byPath,
                map,
                map.first("map/reltable").isPresent());
    }
}
