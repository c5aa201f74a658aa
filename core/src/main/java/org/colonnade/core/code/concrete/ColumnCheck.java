package org.colonnade.core.code.concrete;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.colonnade.core.Figures;
import org.colonnade.core.cage.Lap;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.detailing.BarSource;
import org.colonnade.core.detailing.Detailing;
import org.colonnade.core.detailing.GivenLayouts;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.detailing.Ties;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.section.StrengthReduction;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;
import org.jspecify.annotations.Nullable;

/** Checks one layout against every rule and every combination, and records the working of the governing one. */
final class ColumnCheck {
    private static final Formula AXIAL = new Formula("Nd", "the design axial force", Unit.KN, "");
    private static final Formula PROVIDED = new Formula("As provided", "{n}·π·{Ø}²/4", Unit.MM2, "");

    private static final Formula SUMMED = new Formula("As provided", "the sum of the bars", Unit.MM2, "");

    private final ColumnRules rules;
    private final Detailing detailing;
    private final Optional<GivenLayouts> given;
    private final StoreyResistance storey;
    private final ColumnCase column;
    private final Clauses clauses;
    private final Findings findings;
    private final Working w;

    private ColumnCheck(ColumnRules rules, LayoutCatalogue catalogue, StoreyResistance storey) {
        this.rules = rules;
        detailing = catalogue.detailing();
        given = catalogue.given(rules.column());
        this.storey = storey;
        column = rules.column();
        clauses = rules.clauses();
        findings = new Findings(clauses.code(), column.units());
        w = findings.working();
    }

    /** The trial is empty where no layout fits. Unless that is the user's, its spacing is taken to follow the code. */
    static ColumnDesign of(
            ColumnRules rules, LayoutCatalogue catalogue, Optional<Trial> trial, StoreyResistance storey) {
        ColumnCheck check = new ColumnCheck(rules, catalogue, storey);
        rules.checkMember(check.findings);
        if (rules.column().cover() < check.detailing.leastCover() - 0.5) {
            check.findings.fail(
                    "the cover is less than " + check.findings.show(Unit.MM, check.detailing.leastCover()),
                    check.detailing.coverClause());
        }
        if (trial.isEmpty() && check.given.isPresent()) {
            check.findings.cannotCheck(
                    "the " + check.given.get().given().diameters().size()
                            + " bars that are given have no regular place in this section, or do not run its height");
        } else if (trial.isEmpty()) {
            check.findings.fail(
                    "no layout of the stocked bars fits the section with its cover, spacing and steel ratio",
                    check.clauses.steel() + ", " + check.clauses.spacing());
        }
        return trial.isEmpty() || rules.column().loads().isEmpty()
                ? check.result(null, List.of(), 0)
                : check.section(trial.get());
    }

    private ColumnDesign section(Trial trial) {
        Layout layout = trial.layout();
        SectionSolver solver = new SectionSolver(column.shape(), layout.bars(), rules.laws());
        BarTotals bars = BarTotals.of(layout);
        List<Demand> demands = trial.demands();
        List<ColumnDesign.CombinationDesign> combinations = trial.combinations();
        int governing = trial.governing();
        Demand worst = demands.get(governing);
        Stream.of(Axis.values()).forEach(axis -> rules.checkStability(axis, demands, findings));
        showMoments(worst, bars, "");
        SectionForces point = combinations.get(governing).point();
        showSection(worst, point, layout, solver);

        double required = steel(layout, worst, new SteelForStrength(rules, layout, solver, storey).of(trial));
        rules.reviewLayout(layout, point, findings);
        double utilisation = combinations.get(governing).utilisation();
        if (utilisation > 1 && worst.isStable()) {
            findings.fail(
                    (given.isPresent()
                                    ? "overloaded: the given layout, "
                                    : "overloaded: the heaviest layout within ρ = " + Figures.of(detailing.mostRatio())
                                            + ", ")
                            + layout.label() + ", is used " + Figures.of(Figures.roundedUp(utilisation, 2))
                            + " times over in " + worst.name(),
                    clauses.section() + ", " + clauses.steel());
        } else if (layout.area() < required * (1 - 1e-6) && utilisation <= 1) {
            findings.fail(
                    layout.label() + " is less than the " + findings.show(Unit.MM2, required) + " required",
                    clauses.steel());
        }
        return result(detailed(layout, required), combinations, governing);
    }

    private ColumnDesign.Reinforcement detailed(Layout layout, double required) {
        Optional<GivenCheck> theirs = given.map(bars -> new GivenCheck(bars, layout, rules, findings));
        theirs.ifPresent(GivenCheck::placing);
        TieDesign tieDesign = TieDesign.of(rules, layout);
        Ties ties = theirs.map(check -> check.ties(tieDesign)).orElseGet(tieDesign::ties);
        tieDesign.check(ties, findings);
        w.topic("Laps");
        // The laps of bars that the model holds are the user's affair.
        boolean modelled =
                given.filter(bars -> bars.given().source() == BarSource.MODEL).isPresent();
        return new ColumnDesign.Reinforcement(layout, ties, required, modelled ? null : lap(layout));
    }

    private Lap lap(Layout layout) {
        Lap lap = rules.lap(layout, w);
        double clear = Math.min(
                column.planes().x().span().clearLength(),
                column.planes().y().span().clearLength());
        if (lap.length() > clear) {
            findings.leaveOpen("the lap does not fit the clear height: run the bars through, or use couplers");
        } else if (lap.atMidHeight() && lap.length() > clear / 3) {
            findings.assume("the lap is centred on the clear height, but is longer than its middle third");
        }
        return lap;
    }

    private void showMoments(Demand demand, BarTotals bars, String remark) {
        for (Axis axis : Axis.values()) {
            w.topic("Design moment about " + axis.label() + ", " + demand.name() + remark);
            rules.moments(demand.load(), axis, bars, storey, w);
        }
    }

    private void showSection(Demand demand, SectionForces point, Layout layout, SectionSolver solver) {
        w.topic("Section with " + layout.label() + ", " + demand.name()
                + (demand.isStable() ? "" : ", first-order moments"));

        SectionForces capacity = solver.capacity(point);
        w.note(AXIAL, point.n());
        w.note(new Formula("Mx", "at the worst point checked", Unit.KNM, clauses.biaxial()), point.mx());
        w.note(new Formula("My", "at the worst point checked", Unit.KNM, clauses.biaxial()), point.my());
        if (!rules.laws().reduction().equals(StrengthReduction.NONE)) {
            w.note(
                    new Formula("φ", "where the load's ray meets the surface", Unit.NONE, clauses.section()),
                    solver.reduction(point));
        }
        w.note(
                new Formula("Mr", "the resistance at Nd, in the direction of (Mx, My)", Unit.KNM, clauses.section()),
                Math.hypot(capacity.mx(), capacity.my()));
        w.note(
                new Formula(
                        "utilisation",
                        "(Nd, Mx, My) over the resistance on the same ray",
                        Unit.NONE,
                        clauses.section()),
                solver.utilisation(point));
    }

    private double steel(Layout layout, Demand governing, double forStrength) {
        double ac = column.shape().area();
        if (rules.barsChangeMoments()
                && Double.isFinite(forStrength)
                && forStrength >= rules.requiredSteel(0, Working.NONE)) {
            showMoments(
                    governing,
                    BarTotals.of(layout).times(forStrength / layout.area()),
                    ", with just the steel for strength");
        }
        w.topic("Steel");
        w.note(
                new Formula(
                        "As for strength",
                        "these bars, scaled to carry this combination and any that needs more than the least steel",
                        Unit.MM2,
                        clauses.section()),
                forStrength);
        double required = rules.requiredSteel(forStrength, w);
        double provided = layout.thickest() > layout.diameter() + 0.01
                ? w.note(SUMMED, layout.area())
                : w.note(PROVIDED, layout.area(), layout.bars().size(), layout.diameter());
        double ratio = w.note(new Formula("ρ", "{As}/{Ac}", Unit.NONE, clauses.steel()), provided / ac, provided, ac);
        if (provided > detailing.mostRatio() * ac) {
            findings.fail(
                    "ρ = " + Figures.of(ratio) + " exceeds " + Figures.of(detailing.mostRatio()), clauses.steel());
        }
        return required;
    }

    private ColumnDesign result(
            ColumnDesign.@Nullable Reinforcement reinforcement,
            List<ColumnDesign.CombinationDesign> combinations,
            int governing) {
        return new ColumnDesign(
                findings.failures(),
                findings.assumptions(),
                rules.slenderness(),
                reinforcement,
                new PackedCombinations(combinations),
                governing,
                w.steps(),
                findings.unchecked(),
                rules.laws());
    }
}
