package org.colonnade.core.study;

import java.util.List;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.working.Step;
import org.colonnade.core.working.UnitSystem;

/**
 * A section with its bars, and the factored loads to try on it.
 *
 * @param units those in which the answers are to be written
 */
public record SectionCase(String name, ReinforcedSection section, List<SectionForces> loads, UnitSystem units) {
    /** The answers for each load, in order. */
    public record Result(String name, List<Answer> loads, UnitSystem units) {}

    /**
     * The required steel is infinite where no amount that fits in the section is enough.
     *
     * @param phi the strength reduction where the load's ray meets the surface
     * @param values those that are the method's own
     */
    public record Answer(
            SectionForces capacity, double utilisation, double requiredSteel, double phi, List<Step> values) {}

    public Result solve() {
        SectionSolver solver = new SectionSolver(section.shape(), section.bars(), section.laws());
        return new Result(name, loads.stream().map(load -> answer(solver, load)).toList(), units);
    }

    private Answer answer(SectionSolver solver, SectionForces load) {
        double required = solver.requiredSteel(load);
        return new Answer(
                solver.capacity(load),
                solver.utilisation(load),
                required,
                solver.reduction(load),
                section.code().sectionValues(section.shape(), section.concrete(), section.steel(), load, required));
    }
}
