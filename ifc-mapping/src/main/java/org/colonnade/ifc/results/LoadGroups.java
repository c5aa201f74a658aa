package org.colonnade.ifc.results;

import static org.colonnade.ifc.results.GroupRecords.checkDepth;
import static org.colonnade.ifc.results.GroupRecords.isCombination;
import static org.colonnade.ifc.results.GroupRecords.nameOf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.colonnade.core.Assumption;
import org.colonnade.core.loads.Action;
import org.colonnade.core.loads.Combination;
import org.colonnade.core.loads.CombinationRule;
import org.colonnade.core.loads.LoadCase;
import org.colonnade.ifc.model.Links;
import org.colonnade.ifc.step.StepFile;
import org.colonnade.ifc.step.StepRecord;
import org.jspecify.annotations.Nullable;

/** The ultimate or the service combinations of a model, each as a sum of its result groups. */
final class LoadGroups {
    private static final Pattern SERVICE = Pattern.compile("(?i).*(\\bSLS|servic).*");

    /**
     * A combination. The numbers of its terms' cases are those of result groups.
     *
     * @param sustained its permanent part; null where that is not known
     * @param lateral null where it is not known whether it holds wind or earthquake
     * @param gaps why its results cannot be formed
     */
    record Recipe(
            Combination combination,
            @Nullable List<Combination.Term> sustained,
            @Nullable Boolean lateral,
            List<String> gaps) {}

    private final Map<Long, StepRecord> resultsByLoadGroup = new LinkedHashMap<>();
    private final Links assignments;
    private final List<Recipe> recipes = new ArrayList<>();
    private final List<Assumption> assumptions = new ArrayList<>();
    private final List<LoadCase> cases = new ArrayList<>();

    /**
     * The model's own ultimate combinations, else those that the rules form from its cases. For service, the rules come
     * first: a model's own service combinations may be only the quasi-permanent ones.
     */
    LoadGroups(StepFile file, List<CombinationRule> rules, boolean service) {
        assignments = new Links(file.all("IFCRELASSIGNSTOGROUP", "IFCRELASSIGNSTOGROUPBYFACTOR"), 6, 4);
        for (StepRecord results : file.all("IFCSTRUCTURALRESULTGROUP")) {
            StepRecord group = results.optionalRecord(6).orElse(results);
            resultsByLoadGroup.put(group.id(), results);
            if (!isCombination(group)) {
                cases.add(new LoadCase(results.id(), nameOf(group), action(group)));
            }
        }
        List<StepRecord> groups = file.all("IFCSTRUCTURALLOADGROUP", "IFCSTRUCTURALLOADCASE");
        // Service combinations formed from only some of the cases would leave load out.
        if (service
                && groups.stream()
                        .anyMatch(group ->
                                group.constant(5).equals("LOAD_CASE") && !resultsByLoadGroup.containsKey(group.id()))) {
            cases.clear();
        }
        groups.stream()
                .filter(group -> isCombination(group)
                        && (!service || cases.isEmpty())
                        && service
                                == SERVICE.matcher(group.has(9) ? group.text(9) : group.text(2))
                                        .matches())
                .forEach(group -> recipes.add(recipe(group)));
        if (recipes.isEmpty() && !cases.isEmpty()) {
            fromCases(rules, service);
        }
    }

    List<Recipe> recipes() {
        return recipes;
    }

    List<Assumption> assumptions() {
        return assumptions;
    }

    Set<Long> deadGroups() {
        return cases.stream()
                .filter(loadCase -> loadCase.action() == Action.DEAD)
                .map(LoadCase::number)
                .collect(Collectors.toSet());
    }

    private void fromCases(List<CombinationRule> rules, boolean service) {
        rules.stream()
                .flatMap(rule -> rule.applyTo(cases).stream())
                .forEach(combination -> recipes.add(new Recipe(
                        combination,
                        permanent(combination.terms()),
                        lateral(combination.terms()),
                        nonlinear(combination.terms()))));
        assumptions.add(Assumption.modelling((service
                        ? "service combinations are formed from the model's load cases"
                        : "the model has load cases only, so the code's combinations are formed")
                + ", with all live loads together"));
        cases.stream()
                .filter(loadCase -> loadCase.action() == Action.UNKNOWN)
                .forEach(loadCase -> assumptions.add(Assumption.ofInput(
                        "the nature of load case " + loadCase.name() + " is unknown, so it is factored as live load")));
    }

    private Recipe recipe(StepRecord combination) {
        List<Combination.Term> terms = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        expand(combination, combination.number(8, 1), 0, terms, missing);
        String name = nameOf(combination);
        boolean known = missing.isEmpty() && !terms.isEmpty();
        Boolean lateral = known ? lateral(terms) : null;
        if (lateral == null && Action.within(name).stream().anyMatch(Action::isLateral)) {
            lateral = true;
        }
        StepRecord own = resultsByLoadGroup.get(combination.id());
        if (own != null) {
            return new Recipe(
                    new Combination(
                            name, List.of(new Combination.Term(new LoadCase(own.id(), name, Action.UNKNOWN), 1))),
                    known ? permanent(terms) : null,
                    lateral,
                    List.of());
        }
        List<String> gaps = known
                ? nonlinear(terms)
                : List.of("combination " + name + " cannot be formed: the model has no results for "
                        + (missing.isEmpty() ? "it" : String.join(", ", missing)));
        return new Recipe(new Combination(name, terms), permanent(terms), lateral, gaps);
    }

    private void expand(
            StepRecord group, double factor, int depth, List<Combination.Term> terms, List<String> missing) {
        checkDepth(group, depth);
        for (StepRecord assignment : assignments.relationships(group)) {
            double scaled = factor * assignment.number(7, 1);
            for (StepRecord part : assignment.records(4).stream()
                    .filter(found -> found.type().startsWith("IFCSTRUCTURALLOAD"))
                    .toList()) {
                StepRecord results = resultsByLoadGroup.get(part.id());
                if (results != null) {
                    terms.add(new Combination.Term(
                            new LoadCase(
                                    results.id(), nameOf(part), isCombination(part) ? Action.UNKNOWN : action(part)),
                            scaled));
                } else if (isCombination(part)) {
                    expand(part, scaled * part.number(8, 1), depth + 1, terms, missing);
                } else if (scaled != 0) {
                    missing.add(nameOf(part));
                }
            }
        }
    }

    private List<String> nonlinear(List<Combination.Term> terms) {
        return resultsByLoadGroup.values().stream()
                .filter(results -> results.constant(7).equals("F"))
                .flatMap(results -> terms.stream()
                        .filter(term ->
                                term.loadCase().number() == results.id() && (terms.size() > 1 || term.factor() != 1)))
                .map(term -> "the results of " + term.loadCase().name()
                        + " are not linear, so they cannot be factored and summed")
                .toList();
    }

    private static @Nullable List<Combination.Term> permanent(List<Combination.Term> terms) {
        return hasUnknown(terms)
                ? null
                : terms.stream()
                        .filter(term -> term.loadCase().action() == Action.DEAD)
                        .toList();
    }

    private static @Nullable Boolean lateral(List<Combination.Term> terms) {
        boolean lateral =
                terms.stream().anyMatch(term -> term.loadCase().action().isLateral());
        return (!lateral && hasUnknown(terms)) ? null : lateral;
    }

    private static boolean hasUnknown(List<Combination.Term> terms) {
        return terms.stream().anyMatch(term -> term.loadCase().action() == Action.UNKNOWN);
    }

    private static Action action(StepRecord group) {
        return switch (group.constant(7)) {
            case "EARTHQUAKE_E" -> Action.EARTHQUAKE;
            case "WIND_W" -> Action.WIND;
            case "DEAD_LOAD_G", "COMPLETION_G1" -> Action.DEAD;
            case "LIVE_LOAD_Q", "SNOW_S" -> Action.LIVE;
            default -> group.constant(6).equals("PERMANENT_G") ? Action.DEAD : Action.named(group.text(2));
        };
    }
}
