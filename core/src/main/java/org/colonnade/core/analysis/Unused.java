package org.colonnade.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.colonnade.core.Assumption;
import org.colonnade.core.Figures;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.loads.LoadCase;
import org.colonnade.core.members.ElementId;
import org.colonnade.core.members.Slab;

/**
 * What was given to the analysis in vain, in words.
 *
 * @param loads no column passes while there is one
 * @param combinations an export's, whose wind or earthquake has no loads; results stay preliminary
 * @param others supports and the like, which are only listed
 */
record Unused(List<String> loads, List<String> combinations, List<String> others) {
    static Unused of(Frame frame, Layout layout, ExportLoads export, Combinations combinations, DesignCode code) {
        Set<ElementId> slabs = frame.structure().slabs().stream().map(Slab::id).collect(Collectors.toSet());
        List<String> loads = new ArrayList<>(export.unusedLoads());
        for (ExportLoads.Load load : export.loads()) {
            if (load instanceof ExportLoads.OnSlab area && !slabs.contains(area.slab())) {
                loads.add("a load of " + load.loadCase().name() + " on "
                        + area.slab().label() + ", which is not read as a slab");
            }
        }
        for (LoadCase loadCase : combinations.uncombined()) {
            loads.add("load case " + loadCase.name() + ", for which " + code.title() + " has no combination");
        }
        List<String> others = new ArrayList<>(export.unused());
        if (!layout.strayingSupports.isEmpty()) {
            others.add(Figures.count(layout.strayingSupports.size(), "support") + " under no column or wall");
        }
        return new Unused(List.copyOf(loads), List.copyOf(combinations.unused()), List.copyOf(others));
    }

    List<String> all() {
        return Stream.of(loads, combinations, others).flatMap(List::stream).toList();
    }

    List<String> gaps() {
        return loads.isEmpty()
                ? List.of()
                : List.of("the analysis lacks " + Figures.count(loads.size(), "load") + ", such as " + loads.get(0));
    }

    List<Assumption> assumptions() {
        return combinations.isEmpty()
                ? List.of()
                : List.of(Assumption.ofInput(
                        "the model names wind or earthquake cases without their loads, which leaves out "
                                + Figures.count(combinations.size(), "combination")));
    }
}
