package org.colonnade.toy;

import java.util.List;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.code.Stiffness;
import org.colonnade.core.code.StoreyClass;
import org.colonnade.core.code.StoreyEvidence;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.loads.CombinationRule;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.ConcreteLaw;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.section.SteelLaw;
import org.colonnade.core.settings.Options;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A third party's design code, which lets plain concrete carry a share of its strength. It registers itself. */
public final class ToyCode implements DesignCode, BundleActivator {
    private double share = 0.5;

    @Override
    public void start(BundleContext context) {
        context.registerService(DesignCode.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {
        // The framework withdraws the service.
    }

    @Override
    public String id() {
        return "toy";
    }

    @Override
    public String title() {
        return "Toy Code 1";
    }

    @Override
    public DesignCode withOptions(Options options) {
        ToyCode chosen = new ToyCode();
        chosen.share = options.number("share", share, 0, 1);
        return chosen;
    }

    @Override
    public Concrete usualConcrete() {
        return Concrete.of(20);
    }

    @Override
    public Steel usualSteel() {
        return Steel.of(400);
    }

    @Override
    public SectionLaws laws(Concrete concrete, Steel steel) {
        return new SectionLaws(
                new ConcreteLaw.Block(share * concrete.fck(), 0.8, 0.003),
                new SteelLaw(steel.fyk(), steel.modulus(), steel.strainLimit()));
    }

    @Override
    public double modulus(Concrete concrete) {
        return 30_000;
    }

    @Override
    public Stiffness stiffness() {
        return Stiffness.UNCRACKED;
    }

    @Override
    public List<CombinationRule> combinations() {
        return List.of(CombinationRule.gravity(2, 2));
    }

    @Override
    public StoreyClass classify(StoreyEvidence evidence) {
        return StoreyClass.ASSUMED_TO_SWAY;
    }

    @Override
    public List<ColumnDesign> design(List<ColumnCase> storey, BarSettings bars) {
        return storey.stream().map(this::design).toList();
    }

    private ColumnDesign design(ColumnCase column) {
        LiftLoad load = column.heaviestLoad().orElseThrow();
        double utilisation =
                load.axial() / (share * column.concrete().fck() * column.shape().area());
        return new ColumnDesign(
                utilisation > 1 ? List.of("overloaded (Toy Code 1)") : List.of(),
                List.of(),
                PerAxis.of(axis -> new ColumnDesign.Slenderness(false, 0, 0, 1, 0, 0, 0)),
                null,
                List.of(new ColumnDesign.CombinationDesign(
                        load.combination(),
                        load.axial(),
                        PerAxis.of(axis -> new ColumnDesign.Moment(0, 0, 1)),
                        utilisation)),
                0,
                List.of());
    }
}
