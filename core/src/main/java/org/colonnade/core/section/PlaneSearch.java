package org.colonnade.core.section;

import java.util.function.DoubleUnaryOperator;
import org.colonnade.core.geometry.Vec3;

/**
 * Searches the ultimate strain planes for the neutral axis's depth, which gives the axial force, and its angle, which
 * gives the moment's direction: both at once; where that fails, the depth inside a bracketed search of the angle; and
 * last on a mesh.
 */
final class PlaneSearch {
    static final double TOLERANCE = 1e-9;

    /** A search that misses the moment's direction by more than this share of the forces is done again on a mesh. */
    private static final double ACCEPTED_MISS = 1e-6;

    private static final double NEGLIGIBLE_ECCENTRICITY = 1e-7;

    private final UltimateStates states;
    private final Inertia inertia;

    /** A length that makes moments comparable with forces. */
    private final double arm;

    private final double perArm;

    private final SafeguardedNewton depthSearch = new SafeguardedNewton(1);
    private final SafeguardedNewton angleSearch = new SafeguardedNewton(1);
    private final DoubleUnaryOperator depthError = this::depthError;
    private final DoubleUnaryOperator angleError = this::angleError;
    private final BothAtOnce both = new BothAtOnce();

    // The search in hand: along the load's ray, or at its axial force.
    private boolean alongRay;
    private double targetN;
    private double targetM;
    private double targetCos;
    private double targetSin;
    private double forceRange;
    private double depthTolerance;
    private double angleTolerance;
    private double stage;

    // A ray's moments are taken about the pole on its side of N = 0, so every level of the surface encloses them.
    private double poleX;
    private double poleY;

    // The last plane's moment, along and across the target direction, divided by the arm.
    private double along;
    private double across;

    PlaneSearch(UltimateStates states, Shape shape) {
        this.states = states;
        inertia = shape.inertia();
        arm = Math.sqrt(shape.area()) / 4;
        perArm = 1 / arm;
    }

    /** The resistance in the direction of a load's moment, at its axial force, which lies between the two given. */
    SectionForces atAxialForce(SectionForces load, double tension, double compression) {
        alongRay = false;
        poleX = 0;
        poleY = 0;
        targetN = load.n();
        forceRange = compression - tension;
        angleTolerance = TOLERANCE;
        depthTolerance = TOLERANCE * Math.min(targetN - tension, compression - targetN) / forceRange;
        stage = 0.55 * (targetN - tension) / forceRange;
        boolean found = search(load.mx() == 0 && load.my() == 0 ? 1 : load.mx(), load.my());
        double moment = found
                ? along * arm
                : new SurfaceMesh(states, new Vec3(0, 0, targetN), new Vec3(targetCos, targetSin, 0), false).crossing();
        return new SectionForces(load.n(), moment * targetSin, moment * targetCos);
    }

    /**
     * The load over the resistance on its ray. Leaves the states on the plane where the ray meets the surface.
     *
     * @param pole the end of the surface on the load's side of N = 0
     * @param within the angle by which the search may miss the ray
     */
    double alongRay(SectionForces load, SectionForces pole, double within) {
        poleX = pole.my() / pole.n();
        poleY = pole.mx() / pole.n();
        double mx = load.mx() - load.n() * poleY;
        double my = load.my() - load.n() * poleX;
        double moment = length(mx, my) / arm;
        double size = length(load.n(), moment);
        if (moment <= NEGLIGIBLE_ECCENTRICITY * size) {
            states.evaluatePole(load.n() >= 0);
            return Math.abs(load.n() / pole.n());
        }
        alongRay = true;
        targetN = load.n() / size;
        targetM = moment / size;
        depthTolerance = within * targetM;
        angleTolerance = within;
        stage = guessedStage(targetN);
        if (search(mx, my)) {
            return size / length(states.n, along);
        }
        double reserve =
                new SurfaceMesh(states, Vec3.ORIGIN, new Vec3(load.my(), load.mx(), load.n()), true).crossing();
        if (reserve == 0) {
            throw new IllegalStateException("The resistance surface does not meet the ray of " + load);
        }
        return 1 / reserve;
    }

    /** Leaves the states on the plane whose moment points along (mx, my), and says whether there is one. */
    private boolean search(double mx, double my) {
        double size = length(mx, my);
        targetCos = my / size;
        targetSin = mx / size;
        // An uncracked section's neutral axis is the first guess.
        double guessX = inertia.yy() * targetCos - inertia.xy() * targetSin;
        double guessY = inertia.xx() * targetSin - inertia.xy() * targetCos;
        if (both.solve(guessX, guessY)) {
            return true;
        }
        double direction = Math.atan2(mx, my);
        double turn = Math.atan2(guessY * targetCos - guessX * targetSin, guessX * targetCos + guessY * targetSin);
        depthSearch.restart(depthSlope());
        angleSearch.restart(1);
        angleSearch.solve(angleError, direction - Math.PI / 2, direction + Math.PI / 2, direction + turn, TOLERANCE);
        return along > 0 && Math.abs(across) <= ACCEPTED_MISS * length(states.n, along);
    }

    /** The sine of the angle from the target direction to the moment of the plane that suits the axial force. */
    private double angleError(double angle) {
        states.turn(angle);
        stage = depthSearch.solve(depthError, states.firstStage(), 1, stage, depthTolerance);
        double moment = length(along, across);
        return moment == 0 ? 0 : across / moment;
    }

    private double depthError(double trial) {
        states.evaluate(trial);
        double mx = (states.mx - states.n * poleY) * perArm;
        double my = (states.my - states.n * poleX) * perArm;
        along = my * targetCos + mx * targetSin;
        across = mx * targetCos - my * targetSin;
        if (!alongRay) {
            return (states.n - targetN) / forceRange;
        }
        double squared = mx * mx + my * my;
        double size = Math.sqrt(states.n * states.n + squared);
        double sine = (states.n * targetM - targetN * Math.sqrt(squared)) / size;
        // Beyond a quarter turn the sine falls again, and would mislead the search.
        return states.n * targetN + Math.sqrt(squared) * targetM >= 0 ? sine : Math.copySign(2, states.n) - sine;
    }

    /** The depth and the angle as one system: the stage's change times its slope, and 2·tan(θ/2) for a turn θ. */
    private final class BothAtOnce implements Broyden.Equations {
        private double guessCos;
        private double guessSin;
        private double stagePerUnit;
        private double ofDepth;
        private double ofAngle;

        boolean solve(double guessX, double guessY) {
            double size = length(guessX, guessY);
            guessCos = guessX / size;
            guessSin = guessY / size;
            stagePerUnit = 1 / depthSlope();
            return Broyden.solve(this) && along > 0;
        }

        @Override
        public boolean moveTo(double deeper, double turn) {
            double trial = stage + deeper * stagePerUnit;
            double square = turn * turn / 4;
            double shrink = 1 / (1 + square);
            double cos = shrink * ((1 - square) * guessCos - turn * guessSin);
            double sin = shrink * ((1 - square) * guessSin + turn * guessCos);
            if (!(trial > states.firstStage() && trial < 1 && cos * targetCos + sin * targetSin > 0)) {
                return false;
            }
            states.turn(cos, sin);
            ofDepth = depthError(trial);
            ofAngle = across / length(along, across);
            return true;
        }

        @Override
        public double firstError() {
            return ofDepth;
        }

        @Override
        public double secondError() {
            return ofAngle;
        }

        @Override
        public boolean areMet() {
            return Math.abs(ofDepth) <= depthTolerance && Math.abs(ofAngle) <= angleTolerance;
        }
    }

    /** A fit to usual sections, from the cosine of the ray's angle to the axis of N. It climbs steeply near that axis. */
    private static double guessedStage(double cosine) {
        if (cosine <= 0) {
            return 0.2 + 0.15 * cosine;
        }
        double steep = cosine;
        for (int squaring = 0; squaring < 5; squaring++) {
            steep *= steep;
        }
        return 0.2 + 0.3 * cosine + 0.08 * steep;
    }

    /** A guess at how fast the depth's error rises with the stage. */
    private double depthSlope() {
        return alongRay ? 4 : 2;
    }

    /** Several times faster than Math.hypot, whose guard against overflow these sizes do not need. */
    private static double length(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}
