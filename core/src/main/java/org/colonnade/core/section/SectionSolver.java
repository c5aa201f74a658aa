package org.colonnade.core.section;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.colonnade.core.geometry.Vec3;

/**
 * The exact resistance of a reinforced section of any shape. It searches the ultimate strain planes for the
 * neutral axis's depth, which gives the axial force, and its angle, which gives the moment's direction: both at once,
 * and where that fails, the depth inside a bracketed search of the angle. An answer depends on its question alone, not
 * on earlier ones. A solver keeps working arrays, so it serves one thread.
 */
public final class SectionSolver {
    private static final double TOLERANCE = 1e-9;

    /** A search this rough may miss a utilisation by a few per cent, which is far less than the margin below. */
    private static final double ROUGH_TOLERANCE = 1e-3;

    private static final double CLEARLY_CARRIED = 0.8;

    /** A search that misses the moment's direction by more than this share of the forces is done again on a mesh. */
    private static final double ACCEPTED_MISS = 1e-6;

    private static final double NEGLIGIBLE_ECCENTRICITY = 1e-7;
    private static final double NEGLIGIBLE_STEEL_RATIO = 1e-7;

    private final UltimateStates states;
    private final SectionLaws laws;
    private final Inertia inertia;
    private final double concreteArea;
    private final double steelArea;

    /** A length that makes moments comparable with forces. */
    private final double arm;

    private final double perArm;

    private final SafeguardedNewton depthSearch = new SafeguardedNewton(1);
    private final SafeguardedNewton angleSearch = new SafeguardedNewton(1);
    private final DoubleUnaryOperator depthError = this::depthError;
    private final DoubleUnaryOperator angleError = this::angleError;
    private final BothAtOnce both = new BothAtOnce();

    // The ends of the surface, for the scale of steel that was last asked about.
    private double scale = 1;
    private SectionForces tensionPole;
    private SectionForces compressionPole;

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

    /** Needs at least one bar, and every bar strictly inside the concrete. */
    public SectionSolver(Shape shape, List<Bar> bars, SectionLaws laws) {
        states = new UltimateStates(shape, bars, laws);
        this.laws = laws;
        inertia = shape.inertia();
        concreteArea = shape.area();
        steelArea = states.steelArea();
        tensionPole = pole(false);
        compressionPole = pole(true);
        arm = Math.sqrt(concreteArea) / 4;
        perArm = 1 / arm;
    }

    /**
     * The resistance at the load's axial force, in the direction of its moment (+Mx where it has none). The moments
     * are zero where the section resists no moment in that direction at that force.
     */
    public SectionForces capacity(SectionForces load) {
        scaleSteel(1);
        double tension = tensionPole.n();
        double compression = compressionPole.n();
        if (load.n() <= tension || load.n() >= compression || load.n() > laws.axialCap(concreteArea, steelArea)) {
            return new SectionForces(load.n(), 0, 0);
        }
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
     * The load divided by the resistance on the same ray from the origin, so with N, Mx and My scaled alike. It is
     * finite for every load, and above 1 exactly when the load lies outside the resistance surface.
     */
    public double utilisation(SectionForces load) {
        return utilisation(load, 1);
    }

    /** The utilisation with every bar's area multiplied by a positive scale. */
    public double utilisation(SectionForces load, double steelScale) {
        return utilisation(load, steelScale, TOLERANCE);
    }

    /** Whether the utilisation with that scale of steel is at most 1. A rough search settles all but the close cases. */
    public boolean carries(SectionForces load, double steelScale) {
        return utilisation(load, steelScale, ROUGH_TOLERANCE) < CLEARLY_CARRIED || utilisation(load, steelScale) <= 1;
    }

    private double utilisation(SectionForces load, double steelScale, double within) {
        return Math.max(
                uncapped(load, steelScale, within), load.n() / laws.axialCap(concreteArea, steelScale * steelArea));
    }

    /** The strength reduction φ where the load's ray meets the surface. */
    public double reduction(SectionForces load) {
        uncapped(load, 1, TOLERANCE);
        return states.phi;
    }

    private double uncapped(SectionForces load, double steelScale, double within) {
        scaleSteel(steelScale);
        boolean compressed = load.n() >= 0;
        SectionForces pole = compressed ? compressionPole : tensionPole;
        poleX = pole.my() / pole.n();
        poleY = pole.mx() / pole.n();
        double mx = load.mx() - load.n() * poleY;
        double my = load.my() - load.n() * poleX;
        double moment = length(mx, my) / arm;
        double size = length(load.n(), moment);
        if (moment <= NEGLIGIBLE_ECCENTRICITY * size) {
            return Math.abs(load.n() / pole(compressed).n());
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

    /** The least total area that carries the load with all bars scaled alike; infinite if that exceeds the section. */
    public double requiredSteel(SectionForces load) {
        double least = NEGLIGIBLE_STEEL_RATIO * concreteArea / steelArea;
        double most = concreteArea / steelArea;
        if (utilisation(load, least) <= 1) {
            return 0;
        }
        if (utilisation(load, most) > 1) {
            return Double.POSITIVE_INFINITY;
        }
        // The reserve 1/utilisation is nearly linear in the steel.
        return steelArea
                * new SafeguardedNewton(0.5)
                        .solve(scale -> 1 / utilisation(load, scale) - 1, least, most, Math.min(1, most / 2), 1e-8);
    }

    private void scaleSteel(double steelScale) {
        if (steelScale != scale) {
            scale = steelScale;
            states.scaleSteel(scale);
            tensionPole = pole(false);
            compressionPole = pole(true);
        }
    }

    /** Leaves the states on it. */
    private SectionForces pole(boolean compression) {
        states.turn(1, 0);
        states.evaluate(compression ? 1 : states.firstStage());
        return new SectionForces(states.n, states.mx, states.my);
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
        double moment = Math.sqrt(along * along + across * across);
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
