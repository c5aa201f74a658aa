package org.colonnade.core.code.concrete;

import java.util.List;
import java.util.function.Function;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.loads.Bending;

/**
 * One axis in one combination, with second-order effects; first-order only where the column is unstable.
 *
 * @param moment the summary that results show
 * @param positive the sizes of the moment that compresses the +x or +y side
 */
public record DesignMoments(ColumnDesign.Moment moment, Sense positive, Sense negative, Stability stability) {
    /**
     * The size of a design moment in one sense.
     *
     * @param acting as it acts while the minimum or the imperfection lies about the other axis
     * @param raised with the minimum or the imperfection about this one
     */
    public record Sense(double acting, double raised) {}

    /** The column's load and the storey's, each over that at which its magnifier becomes infinite; 0 where neglected. */
    public record Stability(double own, double storey) {
        public static final Stability AMPLE = new Stability(0, 0);
    }

    /** A diagram and its minimum, both times the magnifier. */
    public static DesignMoments magnified(ColumnDesign.Moment moment, Bending bending, Stability stability) {
        double factor = Double.isFinite(moment.magnifier()) ? moment.magnifier() : 1;
        double positive = bending.extreme(1);
        double negative = bending.extreme(-1);
        return new DesignMoments(
                moment,
                new Sense(factor * positive, factor * Math.max(positive, moment.minimum())),
                new Sense(factor * negative, factor * Math.max(negative, moment.minimum())),
                stability);
    }

    /** From the moments in each sense, +1 and −1. */
    public static DesignMoments of(ColumnDesign.Moment moment, Stability stability, Function<Integer, Sense> bySense) {
        return new DesignMoments(moment, bySense.apply(1), bySense.apply(-1), stability);
    }

    public boolean isStable() {
        return Double.isFinite(moment.magnifier());
    }

    /** Signed. A section that mirrors about both axes needs only the larger of the two senses. */
    List<Sense> senses(boolean mirrored) {
        return mirrored
                ? List.of(new Sense(
                        Math.max(positive.acting, negative.acting), Math.max(positive.raised, negative.raised)))
                : List.of(positive, new Sense(-negative.acting, -negative.raised));
    }
}
