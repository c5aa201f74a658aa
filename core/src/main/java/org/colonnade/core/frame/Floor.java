package org.colonnade.core.frame;

import java.util.List;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.members.Slab;

/**
 * The beams and slabs that touch a stack at one level.
 *
 * @param level the joint's centre, taken at the top of the floor, as storey heights are
 */
record Floor(Stack stack, List<BeamContact> beams, List<SlabContact> slabs, double level, double soffit, double top) {
    /** Something that touches a stack over a range of heights. */
    sealed interface Contact {
        double soffit();

        double top();
    }

    record BeamContact(BeamRun run, double station, double soffit, double top) implements Contact {}

    record SlabContact(int slabIndex, Slab slab, double soffit, double top) implements Contact {}

    Floor(Stack stack, List<BeamContact> beams, List<SlabContact> slabs) {
        this(
                stack,
                beams,
                slabs,
                highest(slabs.isEmpty() ? beams : slabs),
                Math.min(lowest(beams), lowest(slabs)),
                Math.max(highest(beams), highest(slabs)));
    }

    Vec2 centre() {
        return stack.at(level());
    }

    /** Whether the stack starts in this floor, and so does not hold it up from below. */
    boolean isAtBase() {
        return stack.bottom() >= soffit() - Stack.PROTRUSION;
    }

    boolean isAtTop() {
        return stack.top() <= top() + Stack.PROTRUSION;
    }

    private static double highest(List<? extends Contact> contacts) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Contact contact : contacts) {
            highest = Math.max(highest, contact.top());
        }
        return highest;
    }

    private static double lowest(List<? extends Contact> contacts) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Contact contact : contacts) {
            lowest = Math.min(lowest, contact.soffit());
        }
        return lowest;
    }
}
