package org.colonnade.report.html;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Numbers distinct values in the order of their first use, so that each is written once. */
final class Pool<T> {
    private final Map<T, Integer> indices = new LinkedHashMap<>();

    int indexOf(T value) {
        Integer known = indices.putIfAbsent(value, indices.size());
        return known == null ? indices.size() - 1 : known;
    }

    Set<T> values() {
        return indices.keySet();
    }
}
