package org.colonnade.core.section;

/**
 * Broyden's method for two equations, each of whose errors rises about one for one with its own unknown. It is quick
 * where the errors are smooth, and gives up where they are not, so its caller needs a surer search too.
 */
final class Broyden {
    private static final int MOST_STEPS = 24;

    /** Two errors, as they are at the unknowns that were last moved to. */
    interface Equations {
        /** False where the unknowns are out of their range. */
        boolean moveTo(double first, double second);

        double firstError();

        double secondError();

        boolean areMet();
    }

    private Broyden() {}

    /** Starts with both unknowns at zero. Says whether it found a root, and leaves the equations there if so. */
    static boolean solve(Equations equations) {
        // The inverse of the Jacobian, row by row.
        double h11 = 1;
        double h12 = 0;
        double h21 = 0;
        double h22 = 1;
        double x1 = 0;
        double x2 = 0;
        double s1 = 0;
        double s2 = 0;
        for (int step = 0; step < MOST_STEPS && equations.moveTo(x1, x2); step++) {
            if (equations.areMet()) {
                return true;
            }
            // What the last step left undone, as a step of its own.
            double r1 = -(h11 * equations.firstError() + h12 * equations.secondError());
            double r2 = -(h21 * equations.firstError() + h22 * equations.secondError());
            if (step > 0) {
                double scale = 1 / (s1 * (s1 - r1) + s2 * (s2 - r2));
                double v1 = scale * (s1 * h11 + s2 * h21);
                double v2 = scale * (s1 * h12 + s2 * h22);
                h11 += r1 * v1;
                h12 += r1 * v2;
                h21 += r2 * v1;
                h22 += r2 * v2;
                double stretch = scale * (s1 * s1 + s2 * s2);
                r1 *= stretch;
                r2 *= stretch;
            }
            s1 = r1;
            s2 = r2;
            x1 += s1;
            x2 += s2;
        }
        return false;
    }
}
