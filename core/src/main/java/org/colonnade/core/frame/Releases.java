package org.colonnade.core.frame;

import java.util.List;
import java.util.function.Predicate;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Release;

/** Matches the analysis model's hinges to the joints that were found in the solids. */
final class Releases {
    /** Analysis nodes lie on centre lines or at member faces, so they may be this far from a joint's centre. */
    private static final double REACH = 750;

    private final PlanIndex<Release> releases;

    Releases(List<Release> releases) {
        this.releases = new PlanIndex<>(
                releases, release -> Polygons.around(release.point().plan(), 0));
    }

    boolean freesBeam(Vec3 joint, Vec2 direction) {
        return isAny(joint, release -> release.along().plan().dot(direction) > 0.8 && release.frees(direction));
    }

    /** @param sense 1 for the column that rises from the joint, −1 for the one below it */
    boolean freesColumn(Vec3 joint, int sense, Vec2 plane) {
        return isAny(joint, release -> sense * release.along().z() > 0.7 && release.frees(plane));
    }

    boolean freesSupport(Vec3 base, Vec2 plane) {
        return isAny(base, release -> release.isSupport() && release.frees(plane));
    }

    private boolean isAny(Vec3 point, Predicate<Release> frees) {
        for (Release release : releases.near(point.plan(), REACH)) {
            if (Math.abs(release.point().z() - point.z()) <= REACH && frees.test(release)) {
                return true;
            }
        }
        return false;
    }
}
