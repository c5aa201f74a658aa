package org.colonnade.ifc.results;

import org.colonnade.ifc.step.StepRecord;

/** What the readers of loads and of results both ask of an IfcStructuralLoadGroup. */
public final class GroupRecords {
    private static final int DEEPEST = 16;

    private GroupRecords() {}

    public static boolean isCombination(StepRecord group) {
        return group.constant(5).startsWith("LOAD_COMBINATION");
    }

    public static String nameOf(StepRecord group) {
        return group.text(2).isBlank() ? "#" + group.id() : group.text(2);
    }

    /** Refuses a group that lies so deep among others that it must be inside itself. */
    public static void checkDepth(StepRecord group, int depth) {
        if (depth > DEEPEST) {
            throw group.fault("the load group contains itself");
        }
    }
}
