package org.colonnade.core;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Like {@code Collections.max} by a measure, but each item is measured once. */
public final class Greatest {
    private Greatest() {}

    /** The first of equals, from a list that is not empty. NaN counts as the greatest. */
    public static <T> T of(List<T> items, ToDoubleFunction<T> measure) {
        T greatest = items.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (T item : items) {
            double value = measure.applyAsDouble(item);
            if (Double.compare(value, most) > 0) {
                greatest = item;
                most = value;
            }
        }
        return greatest;
    }
}
