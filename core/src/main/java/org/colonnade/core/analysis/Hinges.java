package org.colonnade.core.analysis;

import java.util.List;
import java.util.function.Predicate;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Release;

/** The hinges that a model's analysis view puts at the ends of members. */
final class Hinges {
    private final PlanIndex<Release> index;

    Hinges(List<Release> releases) {
        index = new PlanIndex<>(
                releases, release -> Polygons.around(release.point().plan(), Joint.SAME_FLOOR));
    }

    /** The axes about which a member that leaves a point in a direction turns freely. */
    List<Vec3> at(Vec3 point, Vec3 direction) {
        return near(point, release -> release.along().dot(direction) > 0.8);
    }

    /** The axes about which a support at a point lets its column turn. */
    List<Vec3> ofSupport(Vec3 point) {
        return near(point, Release::isSupport);
    }

    private List<Vec3> near(Vec3 point, Predicate<Release> test) {
        return index.near(point.plan(), 0).stream()
                .filter(release -> Math.abs(release.point().z() - point.z()) <= Joint.SAME_FLOOR && test.test(release))
                .flatMap(release -> release.freeAxes().stream())
                .toList();
    }
}
