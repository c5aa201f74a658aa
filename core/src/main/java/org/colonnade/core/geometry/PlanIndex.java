package org.colonnade.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds items by their extent in plan. Answers keep the order of the list that was indexed. */
public final class PlanIndex<T> {
    private final List<T> items;
    private final STRtree tree = new STRtree();

    public PlanIndex(List<T> items, Function<T, Envelope> extent) {
        this.items = List.copyOf(items);
        for (int i = 0; i < items.size(); i++) {
            tree.insert(extent.apply(items.get(i)), i);
        }
        tree.build();
    }

    /** The items whose extent comes within a margin of an area. */
    public List<T> near(Envelope area, double margin) {
        if (items.isEmpty()) {
            return List.of();
        }
        Envelope search = area.copy();
        search.expandBy(margin);
        List<?> found = tree.query(search);
        int[] places = new int[found.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = (Integer) found.get(i);
        }
        Arrays.sort(places);
        List<T> near = new ArrayList<>(places.length);
        for (int place : places) {
            near.add(items.get(place));
        }
        return near;
    }

    public List<T> near(Vec2 point, double margin) {
        return near(Polygons.around(point, 0), margin);
    }
}
