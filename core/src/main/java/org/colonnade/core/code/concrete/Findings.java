package org.colonnade.core.code.concrete;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.colonnade.core.Assumption;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;
import org.colonnade.core.working.Working;

/** Collects what a check finds on one column: broken rules, assumptions and working. */
public final class Findings {
    private final String code;
    private final UnitSystem units;
    private final List<String> failures = new ArrayList<>();
    private final List<String> unchecked = new ArrayList<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final Working working = Working.recording();

    Findings(String code, UnitSystem units) {
        this.code = code;
        this.units = units;
    }

    public void fail(String reason, String clause) {
        failUnder(reason, code + " " + clause);
    }

    /** For a rule of another standard, which the reference names. */
    public void failUnder(String reason, String reference) {
        failures.add(reason + " (" + reference + ")");
    }

    /** The column cannot pass, though no rule is known to be broken. */
    public void cannotCheck(String reason) {
        unchecked.add(reason);
    }

    /** The column may pass, but only as a preliminary result. */
    public void leaveOpen(String text) {
        assumptions.add(Assumption.ofInput(text));
    }

    public void assume(String text) {
        assumptions.add(Assumption.modelling(text));
    }

    /** A value in the user's units. */
    public String show(Unit unit, double value) {
        return units.show(unit, value);
    }

    public Working working() {
        return working;
    }

    List<String> failures() {
        return List.copyOf(failures);
    }

    List<Assumption> assumptions() {
        return List.copyOf(assumptions);
    }

    List<String> unchecked() {
        return List.copyOf(unchecked);
    }
}
