package org.colonnade.core.loads;

import java.util.List;
import org.colonnade.core.Assumption;

/**
 * All that is known of one lift's forces.
 *
 * @param gaps why the loads are not the whole story; a lift with a gap cannot pass
 */
public record LiftForces(ForceSource source, List<LiftLoad> loads, List<Assumption> assumptions, List<String> gaps) {
    public LiftForces {
        loads = PackedLoads.of(loads);
    }
}
