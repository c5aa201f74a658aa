package org.colonnade.core.section;

import java.util.List;

/**
 * The strain planes at which a section fails, and the forces that each one carries. A plane is named by the angle of
 * its steepest rise in compression, and by a stage that runs from {@link #firstStage} (pure tension) to 1 (uniform
 * compression). From 0 on, the stage is c/(c + H) for a neutral axis at depth c in a section H deep.
 */
final class UltimateStates {
    private static final double STAGE_MARGIN = 1e-13;

    /** The forces of the plane that was evaluated last. */
    double n;

    double mx;
    double my;

    /** That plane's strength reduction, which the forces include. */
    double phi;

    private final Region region;
    private final ConcreteLaw concrete;
    private final SteelLaw steel;
    private final boolean barsDisplace;
    private final StrengthReduction reduction;
    private final double[] barX;
    private final double[] barY;
    private final double[] barArea;
    private final double[] barDepth;
    private double steelScale = 1;
    private double cos;
    private double sin;
    private double deepestBar;
    private double topStrain;
    private double curvature;
    private double depth;

    UltimateStates(Shape shape, List<Bar> bars, SectionLaws laws) {
        region = Region.of(shape);
        concrete = laws.concrete();
        steel = laws.steel();
        barsDisplace = laws.barsDisplace();
        reduction = laws.reduction();
        barX = new double[bars.size()];
        barY = new double[bars.size()];
        barArea = new double[bars.size()];
        for (int i = 0; i < barX.length; i++) {
            barX[i] = bars.get(i).x();
            barY[i] = bars.get(i).y();
            barArea[i] = bars.get(i).area();
        }
        barDepth = new double[bars.size()];
    }

    /** With a strain limit, the neutral axis must leave the section before every bar yields in tension. */
    double firstStage() {
        return Double.isInfinite(steel.strainLimit()) ? 0 : -1;
    }

    double steelArea() {
        double sum = 0;
        for (double area : barArea) {
            sum += area;
        }
        return sum;
    }

    void scaleSteel(double scale) {
        steelScale = scale;
    }

    void turn(double angle) {
        turn(Math.cos(angle), Math.sin(angle));
    }

    void turn(double towardsX, double towardsY) {
        cos = towardsX;
        sin = towardsY;
        region.turn(cos, sin);
        deepestBar = 0;
        for (int i = 0; i < barX.length; i++) {
            barDepth[i] = region.top - (barX[i] * cos + barY[i] * sin);
            deepestBar = barDepth[i] > deepestBar ? barDepth[i] : deepestBar;
        }
    }

    /** Uniform compression, or pure tension. */
    void evaluatePole(boolean compression) {
        turn(1, 0);
        evaluate(compression ? 1 : firstStage());
    }

    void evaluate(double stage) {
        setStrains(stage);
        integrateConcrete();
        double force = 0;
        double aboutX = 0;
        double aboutY = 0;
        for (int i = 0; i < barX.length; i++) {
            double strain = topStrain - curvature * barDepth[i];
            double barForce = barArea[i] * (steel.stress(strain) - (barsDisplace ? displacedStress(i, strain) : 0));
            force += barForce;
            aboutX += barForce * barY[i];
            aboutY += barForce * barX[i];
        }
        double stress = concrete.stress();
        phi = reduction.at(curvature * deepestBar - topStrain);
        n = phi * (stress * region.force + steelScale * force);
        mx = phi * (stress * (region.momentV * sin - region.momentU * cos) + steelScale * aboutX);
        my = phi * (stress * (region.momentV * cos + region.momentU * sin) + steelScale * aboutY);
    }

    /** The mean stress of the concrete in a bar's place. A round bar enters a block by degrees, so no force jumps. */
    private double displacedStress(int bar, double strain) {
        if (topStrain <= 0) {
            return 0;
        }
        if (concrete instanceof ConcreteLaw.ParabolaRectangle curve) {
            double rest = 1 - Math.min(1, Math.max(0, strain / curve.peakStrain()));
            return curve.stress() * (1 - Region.power(rest, curve.exponent()));
        }
        double edge = ((ConcreteLaw.Block) concrete).depthFactor() * depth;
        // A bar that a search has scaled up must not reach out of the section.
        double radius = Math.min(Math.sqrt(steelScale * barArea[bar] / Math.PI), barDepth[bar]);
        double entered = (edge - barDepth[bar]) / radius;
        if (Math.abs(entered) >= 1) {
            return entered > 0 ? concrete.stress() : 0;
        }
        return concrete.stress() * (0.5 + (Math.asin(entered) + entered * Math.sqrt(1 - entered * entered)) / Math.PI);
    }

    private void setStrains(double stage) {
        double limit = steel.strainLimit();
        if (stage < 0) {
            topStrain = limit * stage;
            curvature = (limit + topStrain) / deepestBar;
            return;
        }
        double height = region.top - region.bottom;
        double inside = stage < STAGE_MARGIN ? STAGE_MARGIN : stage > 1 - STAGE_MARGIN ? 1 - STAGE_MARGIN : stage;
        depth = height * (inside / (1 - inside));
        curvature = concrete.ultimateStrain() / depth;
        if (depth > height) {
            double pivotDepth = height * (1 - concrete.squashStrain() / concrete.ultimateStrain());
            curvature = concrete.squashStrain() / (depth - pivotDepth);
        } else if (curvature * (deepestBar - depth) > limit) {
            curvature = limit / (deepestBar - depth);
        }
        topStrain = curvature * depth;
    }

    private void integrateConcrete() {
        if (topStrain <= 0) {
            region.loadAbove(region.top);
            return;
        }

        if (concrete instanceof ConcreteLaw.ParabolaRectangle curve) {
            region.loadAbove(region.top - depth);
            double peak = region.top - (topStrain - curve.peakStrain()) / curvature;
            region.subtractCurve(region.top - depth, peak, curve.exponent());
        } else if (concrete instanceof ConcreteLaw.Block block) {
            region.loadAbove(region.top - block.depthFactor() * depth);
        }
    }
}
