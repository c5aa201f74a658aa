package org.colonnade.core.frame;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The lifts that stand for their stacks in one storey's sums: the longest of each, with the stack's height there. */
public record StoreyColumns(List<Member> members) {
    /** A stack's lift, and the stack's length in the storey between joint centres. */
    public record Member(Lift lift, double foot, double head) {
        public double length() {
            return head - foot;
        }
    }

    public static StoreyColumns of(List<Lift> liftsOfOneStorey) {
        Map<Integer, List<Lift>> stacks = liftsOfOneStorey.stream()
                .collect(Collectors.groupingBy(Lift::stack, TreeMap::new, Collectors.toList()));
        return new StoreyColumns(stacks.values().stream()
                .map(lifts -> new Member(
                        Collections.max(lifts, Comparator.comparingDouble(Lift::length)),
                        lifts.get(0).foot(),
                        lifts.get(lifts.size() - 1).head()))
                .toList());
    }

    public List<Lift> lifts() {
        return members.stream().map(Member::lift).toList();
    }

    /** Σ(N/l), from an axial force for each member. */
    public double overLengths(double[] axials) {
        double sum = 0;
        for (int i = 0; i < axials.length; i++) {
            sum += axials[i] / members.get(i).length();
        }
        return sum;
    }

    public double median(ToDoubleFunction<Member> value) {
        return members.stream().mapToDouble(value).sorted().toArray()[(members.size() - 1) / 2];
    }
}
