package org.colonnade.core.tributary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.frame.Lift;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.loads.CombinationRule;
import org.colonnade.core.members.ElementId;
import org.colonnade.core.members.Wall;
import org.colonnade.core.settings.FloorLoads;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;

/** Unfactored axial forces, taken down from the top through columns and walls. */
final class TributaryTakedown {
    /** A dead and a live load. */
    record Load(double dead, double live) {
        static final Load NONE = new Load(0, 0);

        Load plus(Load other) {
            return new Load(dead + other.dead, live + other.live);
        }

        Load times(double factor) {
            return new Load(dead * factor, live * factor);
        }

        double factored(CombinationRule rule) {
            return rule.dead() * dead + rule.live() * live;
        }
    }

    private record Step(double foot, Runnable action) {}

    private final Frame frame;
    private final TributaryAreas areas;
    private final double unitWeight;
    private final Load[] onLifts;
    private final Map<ElementId, Load> onWalls = new HashMap<>();
    private final BitSet slabAssumed = new BitSet();
    private Load throughWalls = Load.NONE;

    /**
     * @param bearing the walls that take a share of the floors; the others only weigh
     * @param founded the walls whose load reaches the ground without passing through a floor
     */
    TributaryTakedown(Frame frame, DoubleFunction<FloorLoads> floors, List<Wall> bearing, List<Wall> founded) {
        this.frame = frame;
        unitWeight = floors.apply(0).unitWeight();
        areas = new TributaryAreas(frame, bearing, floors.apply(0).slabThickness());
        onLifts = new Load[frame.lifts().size()];
        Arrays.fill(onLifts, Load.NONE);
        for (TributaryAreas.Support support : areas.supports()) {
            Lift lift = support.lift();
            if (lift != null || support.wall() != null) {
                TributaryAreas.Share share = areas.shareOf(support);
                FloorLoads loads = floors.apply(support.level());
                add(
                        support,
                        new Load(
                                share.volume() * unitWeight + share.area() * loads.superimposedDead(),
                                share.area() * loads.live()));
                if (lift != null && share.slabAssumed()) {
                    slabAssumed.set(lift.index());
                }
            }
        }
        Set<ElementId> onGround = founded.stream().map(Wall::id).collect(Collectors.toSet());
        // By their feet, everything is done before whatever it stands on.
        List<Step> steps = new ArrayList<>();
        frame.lifts()
                .forEach(lift ->
                        steps.add(new Step(Math.max(lift.foot(), lift.part().from()), () -> takeDown(lift))));
        frame.walls()
                .forEach(wall ->
                        steps.add(new Step(wall.bottom(), () -> takeDown(wall, onGround.contains(wall.id())))));
        steps.sort(Comparator.comparingDouble(step -> -step.foot()));
        steps.forEach(step -> step.action().run());
    }

    Load on(Lift lift) {
        return onLifts[lift.index()];
    }

    boolean carriesAssumedSlab(Lift lift) {
        return slabAssumed.get(lift.index());
    }

    /** What reaches the ground through walls. */
    Load throughWalls() {
        return throughWalls;
    }

    private void takeDown(Lift lift) {
        int i = lift.index();
        onLifts[i] = onLifts[i].plus(new Load(
                lift.shape().area()
                        * lift.part().top().minus(lift.part().bottom()).length()
                        * unitWeight,
                0));
        if (i > 0 && frame.lifts().get(i - 1).stack() == lift.stack()) {
            onLifts[i - 1] = onLifts[i - 1].plus(onLifts[i]);
            slabAssumed.set(i - 1, slabAssumed.get(i - 1) || slabAssumed.get(i));
        }
        // By the lever rule, each support of a transfer member takes a share inverse to its distance.
        Vec2 foot = lift.part().bottom().plan();
        ToDoubleFunction<Vec2> nearness = end -> 1 / Math.max(1, end.distance(foot));
        double total = lift.carriedTo().stream().mapToDouble(nearness).sum();
        for (Vec2 end : lift.carriedTo()) {
            passOn(end, lift.foot(), onLifts[i].times(nearness.applyAsDouble(end) / total));
        }
    }

    private void takeDown(Wall wall, boolean founded) {
        Load load = onWalls.getOrDefault(wall.id(), Load.NONE)
                .plus(new Load(wall.piers().getArea() * (wall.top() - wall.bottom()) * unitWeight, 0));
        if (founded) {
            throughWalls = throughWalls.plus(load);
            return;
        }
        Coordinate[] points = Densifier.densify(wall.piers().getBoundary(), TributaryAreas.WALL_STEP)
                .getCoordinates();
        for (Coordinate point : points) {
            passOn(Polygons.vector(point), wall.bottom(), load.times(1.0 / points.length));
        }
    }

    private void passOn(Vec2 point, double level, Load load) {
        areas.nearest(point, level).ifPresent(support -> add(support, load));
    }

    private void add(TributaryAreas.Support support, Load load) {
        Lift lift = support.lift();
        Wall wall = support.wall();
        if (lift != null) {
            onLifts[lift.index()] = onLifts[lift.index()].plus(load);
        } else if (wall != null) {
            onWalls.merge(wall.id(), load, Load::plus);
        }
    }
}
