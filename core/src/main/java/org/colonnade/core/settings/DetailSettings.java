package org.colonnade.core.settings;

import java.util.List;

/**
 * How a building's lifts are detailed together.
 *
 * @param continuity whether a lift gets at least the bars of the one above
 * @param types the most layouts for each size and grade of column; 0 for no limit
 * @param sizing whether other sizes are sought for columns that fail or are oversized
 * @param rebar whether the cages are written into the model
 */
public record DetailSettings(
        SeismicCode seismic, List<BeamCapacity> beams, boolean continuity, int types, boolean sizing, boolean rebar) {
    public static final DetailSettings DEFAULTS = new DetailSettings(SeismicCode.NONE, List.of(), true, 0, true, false);
}
