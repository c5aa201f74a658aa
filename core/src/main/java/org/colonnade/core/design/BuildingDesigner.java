package org.colonnade.core.design;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.colonnade.core.Both;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.code.Specification;
import org.colonnade.core.detailing.BarBrief;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.frame.Lift;
import org.colonnade.core.given.GivenReinforcement;
import org.colonnade.core.loads.Action;
import org.colonnade.core.material.MaterialKind;
import org.colonnade.core.material.MemberMaterial;
import org.colonnade.core.settings.SeismicCode;
import org.colonnade.core.settings.Settings;

/** Designs every lift of a frame. */
public final class BuildingDesigner {
    private record GroupKey(double elevation, int block) {}

    private final DesignInputs building;
    private final Frame frame;
    private final Settings settings;
    private final DesignCode code;
    private final FrameForces forces;
    private final LiftResults results;
    private final Set<String> warnings = new LinkedHashSet<>();

    private BuildingDesigner(DesignInputs building, Settings settings, DesignCode code) {
        this.building = building;
        this.settings = settings;
        this.code = code;
        frame = building.frame();
        forces = new FrameForces(building, settings, code.combinations().get(0));
        results = new LiftResults(code, forces);
        Stream.of(
                        frame.warnings(),
                        building.forces().warnings(),
                        building.bars().warnings())
                .forEach(warnings::addAll);
    }

    /**
     * Designs storey by storey, from the top down.
     *
     * @param progress hears the share of the lifts that is done
     * @throws BadInputException where the settings name a storey or a member that the building lacks
     */
    public static BuildingResult design(
            DesignInputs building, Settings settings, DesignCode code, DoubleConsumer progress) {
        SettingsCheck.namesExist(settings, building.frame());
        return new BuildingDesigner(building, settings, code).design(progress);
    }

    private BuildingResult design(DoubleConsumer progress) {
        List<StoreyResult> storeys = new StoreyClassifier(frame, forces, settings, code, warnings).classify();
        Advice advice = concrete(groups(storeys), progress);
        TimberLifts timber = new TimberLifts(settings, building.timber(), forces);
        for (Lift lift : frame.lifts()) {
            MemberMaterial material = lift.part().column().material();
            if (material.kind() == MaterialKind.TIMBER) {
                results.timber(lift, timber.check(lift));
            } else if (!material.mayBeConcrete()) {
                results.otherMaterial(lift);
            }
        }
        frame.leftOut().forEach(results::leftOut);
        SeismicCode seismic = settings.detail().seismic();
        if (seismic == SeismicCode.NONE) {
            forces.combinations(frame.lifts())
                    .filter(name -> Action.within(name).contains(Action.EARTHQUAKE))
                    .findFirst()
                    .ifPresent(name -> warnings.add("combination " + name
                            + " holds an earthquake, but the rules of a seismic code are not checked"));
        } else if (settings.detail().beams().isEmpty()) {
            warnings.add("the strong-column rule of " + seismic.title()
                    + " is not checked; give the beams' capacities under beams in the settings");
        }
        return new BuildingResult(
                code.id(),
                code.title(),
                frame.gridX(),
                storeys,
                results.sorted(),
                List.copyOf(warnings),
                settings.units(),
                seismic.title(),
                advice,
                building.analysis());
    }

    /** The concrete lifts that sway together, from the top down. */
    private List<List<ConcreteLift>> groups(List<StoreyResult> storeys) {
        GivenReinforcement given = new GivenReinforcement(building.bars(), settings);
        return frame.lifts().stream()
                .collect(Collectors.groupingBy(
                        lift -> new GroupKey(lift.storey().elevation(), lift.block()),
                        () -> new TreeMap<>(Comparator.comparingDouble(GroupKey::elevation)
                                .reversed()
                                .thenComparingInt(GroupKey::block)),
                        Collectors.toList()))
                .values()
                .parallelStream()
                .map(lifts -> {
                    SwayGroup group = new SwayGroup(lifts, frame, forces, storeys, settings.units());
                    return lifts.stream()
                            .filter(lift -> lift.part().column().material().mayBeConcrete())
                            .map(lift -> prepared(lift, group, given))
                            .toList();
                })
                .filter(lifts -> !lifts.isEmpty())
                .toList();
    }

    private ConcreteLift prepared(Lift lift, SwayGroup group, GivenReinforcement given) {
        Specification specification =
                Specification.of(lift.id(), lift.part().column().material(), settings, code);
        return group.prepared(lift, specification, new BarBrief(given.of(lift).orElse(null), null, List.of()));
    }

    private Advice concrete(List<List<ConcreteLift>> groups, DoubleConsumer progress) {
        int mostTypes = settings.detail().types();
        double first = mostTypes > 0 ? 0.5 : 1;
        StackDesign ungrouped =
                StackDesign.of(groups, lift -> List.of(), code, settings, done -> progress.accept(first * done));
        StackDesign stacks = mostTypes > 0
                ? StackDesign.of(
                        groups,
                        ColumnTypes.choose(ungrouped, mostTypes),
                        code,
                        settings,
                        done -> progress.accept(first + done / 2))
                : ungrouped;
        Predicate<StackDesign.Done> passes = passing(stacks);
        Both<Optional<Advice.TypeCost>, Advice> done =
                Both.of(() -> detail(stacks, ungrouped, passes), () -> sizes(stacks, passes));
        return new Advice(
                done.second().enlarge(), done.second().oversized(), done.first().orElse(null));
    }

    /** Gives each lift its cage, its type and its result, and says what any grouping into types costs. */
    private Optional<Advice.TypeCost> detail(
            StackDesign stacks, StackDesign ungrouped, Predicate<StackDesign.Done> passes) {
        Map<Integer, String> types = ColumnTypes.names(stacks, passes);
        Cages cages = new Cages(stacks, passes);
        stacks.lifts()
                .forEach(done -> results.concrete(
                        done,
                        cages.of(done).orElse(null),
                        types.getOrDefault(done.lift().index(), "")));
        return settings.detail().types() > 0
                ? Optional.of(new Advice.TypeCost(
                        Set.copyOf(types.values()).size(),
                        cages.mass(),
                        new Cages(ungrouped, passing(ungrouped)).mass()))
                : Optional.empty();
    }

    private Advice sizes(StackDesign stacks, Predicate<StackDesign.Done> passes) {
        return settings.detail().sizing()
                ? new Advice(
                        new Sizing(stacks, code, settings).enlarged(),
                        new Sizing(stacks, code, settings).reduced(passes),
                        null)
                : new Advice(List.of(), List.of(), null);
    }

    private Predicate<StackDesign.Done> passing(StackDesign stacks) {
        BitSet passing = new BitSet();
        stacks.lifts()
                .forEach(done ->
                        passing.set(done.lift().index(), results.verdict(done).passes()));
        return done -> passing.get(done.lift().index());
    }
}
