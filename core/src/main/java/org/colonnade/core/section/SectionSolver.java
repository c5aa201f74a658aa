package org.colonnade.core.section;

import java.util.List;

/**
 * The exact resistance of a reinforced section of any shape. An answer depends on its question alone, not on earlier
 * ones. A solver keeps working arrays, so it serves one thread.
 */
public final class SectionSolver {

    /** A search this rough may miss a utilisation by a few per cent, which is far less than the margin below. */
    private static final double ROUGH_TOLERANCE = 1e-3;

    private static final double CLEARLY_CARRIED = 0.8;

    private static final double NEGLIGIBLE_STEEL_RATIO = 1e-7;

    private final UltimateStates states;
    private final PlaneSearch search;
    private final SectionLaws laws;

    private final double concreteArea;
    private final double steelArea;

    // The ends of the surface, for the scale of steel that was last asked about.
    private double scale = 1;
    private SectionForces tensionPole;
    private SectionForces compressionPole;

    /** Needs at least one bar, and every bar strictly inside the concrete. */
    public SectionSolver(Shape shape, List<Bar> bars, SectionLaws laws) {
        states = new UltimateStates(shape, bars, laws);
        search = new PlaneSearch(states, shape);
        this.laws = laws;

        concreteArea = shape.area();
        steelArea = states.steelArea();
        tensionPole = pole(false);
        compressionPole = pole(true);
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
        return search.atAxialForce(load, tension, compression);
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
        return utilisation(load, steelScale, PlaneSearch.TOLERANCE);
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
        uncapped(load, 1, PlaneSearch.TOLERANCE);
        return states.phi;
    }

    private double uncapped(SectionForces load, double steelScale, double within) {
        scaleSteel(steelScale);

        return search.alongRay(load, load.n() >= 0 ? compressionPole : tensionPole, within);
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

    private SectionForces pole(boolean compression) {
        states.evaluatePole(compression);
        return new SectionForces(states.n, states.mx, states.my);
    }
}
