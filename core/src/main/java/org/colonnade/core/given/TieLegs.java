package org.colonnade.core.given;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.detailing.ModelledBar;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;

/** Counts the legs of the ties that are drawn in a rectangle. A hook is no leg, and a leg drawn twice is one. */
final class TieLegs {
    /** Legs within this of each other are one. */
    private static final double SAME_LEG = 5;

    private static final double LONGEST_HOOK = 150;

    private TieLegs() {}

    /**
     * The legs along a direction, in the poorest set at the poorest of three cuts.
     *
     * @param depth of the section in that direction
     * @param sameSet how far from its level a set's ties may lie
     */
    static int fewest(List<ModelledBar> ties, List<Double> levels, Vec2 along, double depth, double sameSet) {
        long fewest = Integer.MAX_VALUE;
        for (double at : new double[] {-0.249 * depth, 0.001 * depth, 0.249 * depth}) {
            List<Vec3> cut = ties.stream()
                    .flatMap(tie -> through(tie.path(), along, at, Math.min(depth / 2, LONGEST_HOOK)).stream())
                    .toList();
            for (double level : levels) {
                double[] places = cut.stream()
                        .filter(point -> Math.abs(point.z() - level) <= sameSet)
                        .mapToDouble(point -> along.cross(point.plan()))
                        .sorted()
                        .toArray();
                fewest = Math.min(
                        fewest,
                        IntStream.range(0, places.length)
                                .filter(i -> i == 0 || places[i] - places[i - 1] > SAME_LEG)
                                .count());
            }
        }
        return (int) fewest;
    }

    /** Where a path crosses a cut, in a run that keeps its sense for more than the shortest length. */
    private static List<Vec3> through(List<Vec3> path, Vec2 along, double at, double shortest) {
        double[] past =
                path.stream().mapToDouble(point -> point.plan().dot(along) - at).toArray();
        List<Vec3> found = new ArrayList<>();
        for (int i = 1; i < past.length; i++) {
            if ((past[i - 1] < 0) != (past[i] < 0) && run(past, i) > shortest) {
                found.add(path.get(i - 1).towards(path.get(i), past[i - 1] / (past[i - 1] - past[i])));
            }
        }
        return found;
    }

    private static double run(double[] past, int step) {
        double sense = Math.signum(past[step] - past[step - 1]);
        int from = step - 1;
        int to = step;
        while (from > 0 && sense * (past[from] - past[from - 1]) > 0.01) {
            from--;
        }
        while (to < past.length - 1 && sense * (past[to + 1] - past[to]) > 0.01) {
            to++;
        }
        return Math.abs(past[to] - past[from]);
    }
}
