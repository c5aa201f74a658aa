package org.colonnade.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.colonnade.core.Assumption;
import org.colonnade.core.Figures;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.design.Status;
import org.colonnade.core.design.Verdict;
import org.colonnade.core.study.SingleColumn;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Step;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;

/** One column's working, step by step. */
public final class CalculationSheet {
    private CalculationSheet() {}

    public static String of(SingleColumn column, String codeTitle, ColumnDesign design) {
        Page page = new Page();
        ColumnCase given = column.column();
        UnitSystem units = given.units();
        page.line(column.name());
        page.line(codeTitle + ": " + Sizes.of(given.shape(), units) + ", "
                + given.concrete().name(units) + ", " + given.steel().name(units) + ", cover "
                + units.show(Unit.MM, given.cover()) + ". Numbers in formulas are in N and mm.");
        working(page, design.working(), units);
        page.table("Combinations", combinations(design, units));
        page.list(
                "Assumed",
                Stream.concat(column.assumptions().stream(), design.assumptions().stream())
                        .map(Assumption::text)
                        .toList());
        ColumnDesign.Reinforcement steel = design.reinforcement();
        Verdict verdict = Verdict.of(design);
        if (verdict.passes() && steel != null) {
            page.heading("PASS: " + steel.layout().label() + " ("
                    + units.show(Unit.MM2, steel.layout().area()) + "), ties "
                    + steel.tieLabel() + " with " + steel.ties().legs().y() + " legs along x and "
                    + steel.ties().legs().x() + " along y");
            page.line("Bars at "
                    + steel.layout().bars().stream()
                            .map(bar -> "(" + place(bar.x(), units) + ", " + place(bar.y(), units) + ")")
                            .collect(Collectors.joining(" ")));
        } else {
            page.list(verdict.status() == Status.FAIL ? "FAIL" : "NOT CHECKED", verdict.reasons());
        }
        return page.toString();
    }

    static void working(Page page, List<Step> steps, UnitSystem units) {
        steps.stream()
                .collect(Collectors.groupingBy(
                        Step::topic,
                        LinkedHashMap::new,
                        Collectors.mapping(step -> line(step, units), Collectors.toList())))
                .forEach(page::list);
    }

    /** To a millimetre, or a hundredth of an inch. */
    private static String place(double at, UnitSystem units) {
        return Figures.of(units == UnitSystem.SI ? Math.rint(at) : Math.rint(100 * units.from(Unit.MM, at)) / 100);
    }

    private static String line(Step step, UnitSystem units) {
        Formula formula = step.formula();
        String value = units.show(formula.unit(), step.value());
        String sum = step.numbers().isEmpty()
                ? value + ", " + step.symbols()
                : step.symbols() + " = " + step.numbers() + " = " + value;
        return formula.symbol() + " = " + sum + (formula.clause().isEmpty() ? "" : "   [" + formula.clause() + "]");
    }

    private static List<List<String>> combinations(ColumnDesign design, UnitSystem units) {
        Stream<List<String>> rows = design.combinations().stream()
                .map(found -> List.of(
                        found.name(),
                        units.show(Unit.KN, found.axial()),
                        Figures.of(found.moments().x().magnifier()),
                        units.show(Unit.KNM, found.moments().x().design()),
                        Figures.of(found.moments().y().magnifier()),
                        units.show(Unit.KNM, found.moments().y().design()),
                        Summary.utilisation(found.utilisation())));
        return design.combinations().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(List.of(
                                        "combination",
                                        "Nd",
                                        "magnifier x",
                                        "Mdx",
                                        "magnifier y",
                                        "Mdy",
                                        "utilisation")),
                                rows)
                        .toList();
    }
}
