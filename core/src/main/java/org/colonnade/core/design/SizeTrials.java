package org.colonnade.core.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.code.Plane;
import org.colonnade.core.detailing.BarBrief;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.frame.End;
import org.colonnade.core.frame.JointColumn;
import org.colonnade.core.frame.Span;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.Shape;

/** Designs lifts at other sizes under today's forces, with the new stiffnesses in every joint and in the storey's sum. */
final class SizeTrials {
    private final StackDesign stacks;
    private final DesignCode code;
    private final BarSettings bars;
    private final Map<Integer, Shape> sizes = new HashMap<>();

    SizeTrials(StackDesign stacks, DesignCode code, BarSettings bars) {
        this.stacks = stacks;
        this.code = code;
        this.bars = bars;
    }

    /** From now on, the lift has this size. */
    void resize(StackDesign.Done lift, Shape shape) {
        sizes.put(lift.lift().index(), shape);
    }

    Shape size(StackDesign.Done lift) {
        return sizes.getOrDefault(lift.lift().index(), lift.lift().shape());
    }

    /** The designs of some lifts of a group, in their order. The rest only lend their stiffness. */
    List<ColumnDesign> design(List<StackDesign.Done> group, List<StackDesign.Done> tried) {
        if (tried.isEmpty()) {
            return List.of();
        }
        Set<Integer> indices = tried.stream().map(done -> done.lift().index()).collect(Collectors.toSet());
        List<ColumnCase> cases = Stream.concat(
                        tried.stream().map(done -> resized(done, done.concrete().loaded())),
                        group.stream()
                                .filter(done -> !indices.contains(done.lift().index()))
                                .map(done -> resized(done, done.concrete().unloaded())))
                .parallel()
                .toList();
        return code.design(cases, bars).subList(0, tried.size());
    }

    private ColumnCase resized(StackDesign.Done done, ColumnCase column) {
        return new ColumnCase(
                size(done),
                column.concrete(),
                column.steel(),
                column.cover(),
                PerAxis.of(axis -> plane(done, axis)),
                column.loads(),
                column.estimated(),
                column.stiffensStorey(),
                null,
                column.units(),
                BarBrief.FREE,
                done.joints());
    }

    private Plane plane(StackDesign.Done done, Axis axis) {
        Plane plane = done.concrete().unloaded().planes().about(axis);
        Span span = plane.span();
        Vec2 direction = done.lift().body().deflection(axis);
        double own = stiffening(done, direction);
        double below = stacks.next(done.lift(), -1)
                .map(other -> stiffening(other, direction))
                .orElse(1.0);
        double above = stacks.next(done.lift(), 1)
                .map(other -> stiffening(other, direction))
                .orElse(1.0);
        // A span through several lifts buckles with the least inertia along it, which may be another lift's.
        double underneath = span.foot() < done.lift().foot() - 1 ? below : own;
        double overhead = span.head() > done.lift().head() + 1 ? above : own;
        double inertia = span.inertia() * Math.min(own, Math.min(underneath, overhead));
        return new Plane(
                new Span(
                        joint(span.bottom(), below, own, own),
                        joint(span.top(), own, above, own),
                        span.foot(),
                        span.head(),
                        span.clearFoot(),
                        span.clearLength(),
                        span.freeLength(),
                        inertia),
                plane.swaysAlong(),
                plane.shareOfX(),
                plane.storeyCriticalLoad(),
                plane.lengthFactor());
    }

    private double stiffening(StackDesign.Done done, Vec2 direction) {
        Axis axis = done.lift().body().deflection(Axis.X).cosSquared(direction) >= 0.5 ? Axis.X : Axis.Y;
        return size(done).inertia().forBuckling(axis)
                / done.lift().shape().inertia().forBuckling(axis);
    }

    /** A joint lists the column below it first. */
    private static End joint(End end, double lower, double upper, double alone) {
        if (!(end instanceof End.Joint joint)) {
            return end;
        }
        List<JointColumn> columns = joint.columns();
        return new End.Joint(
                IntStream.range(0, columns.size())
                        .mapToObj(i -> new JointColumn(
                                columns.get(i).name(),
                                columns.get(i).inertia() * (columns.size() == 1 ? alone : i == 0 ? lower : upper),
                                columns.get(i).length()))
                        .toList(),
                joint.floor());
    }
}
