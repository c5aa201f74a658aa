package org.colonnade.core.code.ts500;

import java.util.List;
import java.util.Optional;
import org.colonnade.core.code.ChartScale;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.code.Stiffness;
import org.colonnade.core.code.StoreyClass;
import org.colonnade.core.code.StoreyEvidence;
import org.colonnade.core.code.concrete.ColumnRules;
import org.colonnade.core.code.concrete.StoreyDesign;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.loads.Action;
import org.colonnade.core.loads.CombinationRule;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.settings.Options;
import org.colonnade.core.settings.SeismicCode;
import org.colonnade.core.working.Working;

/** TS 500-2000, Requirements for design and construction of reinforced concrete structures. */
public final class Ts500 implements DesignCode {
    /** 6.2.6 */
    private static final List<CombinationRule> COMBINATIONS = List.of(
            CombinationRule.gravity(1.4, 1.6),
            new CombinationRule(1.0, 1.3, Action.WIND, 1.3),
            new CombinationRule(0.9, 0, Action.WIND, 1.3),
            new CombinationRule(1.0, 1.0, Action.EARTHQUAKE, 1.0),
            new CombinationRule(0.9, 0, Action.EARTHQUAKE, 1.0));

    private final Ts500Options options;
    private final SeismicCode seismic;

    public Ts500() {
        this(Ts500Options.DEFAULTS);
    }

    Ts500(Ts500Options options) {
        this(options, SeismicCode.NONE);
    }

    private Ts500(Ts500Options options, SeismicCode seismic) {
        this.options = options;
        this.seismic = seismic;
    }

    @Override
    public String id() {
        return "ts500";
    }

    @Override
    public String title() {
        return "TS 500-2000";
    }

    @Override
    public DesignCode withOptions(Options stated) {
        return new Ts500(Ts500Options.read(stated), seismic);
    }

    @Override
    public Optional<DesignCode> withSeismic(SeismicCode code) {
        return Optional.of(new Ts500(options, code));
    }

    @Override
    public Concrete usualConcrete() {
        return Concrete.of(25);
    }

    @Override
    public Steel usualSteel() {
        return Steel.of(420);
    }

    @Override
    public SectionLaws laws(Concrete concrete, Steel steel) {
        return Strengths.of(concrete, steel, Working.NONE).laws();
    }

    @Override
    public double modulus(Concrete concrete) {
        return Strengths.modulus(concrete, Working.NONE);
    }

    /** 7.6.2.1: the factor 1.5 in the stability index stands for cracking. */
    @Override
    public Stiffness stiffness() {
        return Stiffness.UNCRACKED;
    }

    @Override
    public List<CombinationRule> combinations() {
        return COMBINATIONS;
    }

    @Override
    public StoreyClass classify(StoreyEvidence evidence) {
        return StoreyStability.classify(evidence);
    }

    @Override
    public List<ColumnDesign> design(List<ColumnCase> storey, BarSettings bars) {
        boolean ductile = seismic != SeismicCode.NONE;
        // The seismic codes allow no less than 1 % of steel.
        BarRules detailing = new BarRules(options.reducedMinimumSteel() && !ductile, ductile);
        return StoreyDesign.design(
                storey.parallelStream()
                        .map(column -> Ts500Column.of(column, options, detailing))
                        .<ColumnRules>map(rules -> ductile ? SeismicColumn.of(rules, seismic) : rules)
                        .toList(),
                detailing,
                bars);
    }

    @Override
    public ChartScale chartScale(Concrete concrete, Steel steel) {
        Strengths strengths = Strengths.of(concrete, steel, Working.NONE);
        return ChartScale.mechanical(strengths.fcd(), "fcd", strengths.fyd(), "fyd", "ρt·m");
    }
}
