package org.colonnade.core.members;

import java.util.List;

/** Everything that was read from one or more models of a building. */
public record Structure(
        List<Storey> storeys,
        List<Column> columns,
        List<LeftOut> leftOut,
        List<Beam> beams,
        List<Slab> slabs,
        List<Wall> walls,
        List<Footing> footings,
        List<Release> releases,
        List<String> warnings) {}
