package org.colonnade.core.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.Shape;

/** Lists the layouts that can be built in a section. */
public final class Layouts {
    /** A ring of fewer bars is too weak between them. */
    static final int FEWEST_IN_A_CIRCLE = 6;

    static final Layout.Legs HOOP = new Layout.Legs(2, 2);

    private record Ranked(double area, Layout layout) {
        static final Comparator<Ranked> ORDER = Comparator.comparingDouble(Ranked::area)
                .thenComparingInt(ranked -> ranked.layout.bars().size())
                .thenComparingDouble(ranked -> ranked.layout.widestSpacing());
    }

    private Layouts() {}

    /** Lightest first; among equals, the one with fewer bars, then the more evenly spread. */
    public static List<Layout> buildable(Shape shape, LayoutRules rules) {
        List<Layout> layouts = new ArrayList<>();
        double leastArea = rules.code().leastRatio() * shape.area();
        double mostArea = rules.code().mostRatio() * shape.area();
        for (double diameter : rules.barDiameters()) {
            double tie = rules.tieDiameter(diameter);
            double inset = rules.cover() + tie + diameter / 2;
            double closest =
                    diameter + rules.code().clearSpacing(diameter, rules.stock().aggregateSize());
            if (Double.isNaN(tie) || shape.leastDepth() <= 2 * inset) {
                continue;
            }
            if (shape instanceof Rectangle rectangle) {
                rectangular(
                        new Rectangle(rectangle.b() - 2 * inset, rectangle.h() - 2 * inset),
                        diameter,
                        tie,
                        closest,
                        mostArea,
                        rules,
                        layouts);
            } else if (shape instanceof Circle circle) {
                circular(new Circle(circle.d() - 2 * inset), diameter, tie, closest, rules, layouts);
            } else {
                new PolygonLayouts(shape, inset, closest, rules.code().widestSpacing())
                        .placings()
                        .forEach(placing -> layouts.add(new Layout(
                                bars(placing.places(), diameter),
                                diameter,
                                tie,
                                placing.widestSpacing(),
                                new PerAxis<>(HOOP, HOOP))));
            }
        }
        List<Ranked> allowed = new ArrayList<>();
        for (Layout layout : layouts) {
            double area = layout.area();
            if (area >= leastArea && area <= mostArea) {
                allowed.add(new Ranked(Math.rint(area), layout));
            }
        }
        allowed.sort(Ranked.ORDER);
        return allowed.stream().map(Ranked::layout).toList();
    }

    /** @param core the rectangle through the bars' centres */
    private static void rectangular(
            Rectangle core,
            double diameter,
            double tie,
            double closest,
            double mostArea,
            LayoutRules rules,
            List<Layout> layouts) {
        double widest = rules.widestOnAFace(diameter, tie);
        double mostBars = mostArea / new Circle(diameter).area();
        for (int alongB = (int) Math.ceil(core.b() / widest); core.b() / alongB >= closest; alongB++) {
            for (int alongH = (int) Math.ceil(core.h() / widest);
                    core.h() / alongH >= closest && 2 * (alongB + alongH) <= mostBars;
                    alongH++) {
                List<Vec2> places = round(core, alongB, alongH);
                PerAxis<Layout.Legs> legs = new PerAxis<>(
                        rules.legs(core.b() / alongB, alongB, diameter, tie),
                        rules.legs(core.h() / alongH, alongH, diameter, tie));
                layouts.add(new Layout(
                        bars(places, diameter), diameter, tie, Math.max(core.b() / alongB, core.h() / alongH), legs));
            }
        }
    }

    private static void circular(
            Circle core, double diameter, double tie, double closest, LayoutRules rules, List<Layout> layouts) {
        // An even count keeps the ring symmetric about both axes.
        for (int count = FEWEST_IN_A_CIRCLE; core.d() * Math.sin(Math.PI / count) >= closest; count += 2) {
            double spacing = core.d() * Math.sin(Math.PI / count);
            if (spacing <= rules.code().widestSpacing()) {
                layouts.add(new Layout(
                        bars(core.points(count), diameter), diameter, tie, spacing, new PerAxis<>(HOOP, HOOP)));
            }
        }
    }

    /** Points round a rectangle, by the number of gaps along each side. */
    static List<Vec2> round(Rectangle core, int alongB, int alongH) {
        List<Vec2> corners = core.corners();
        List<Vec2> places = new ArrayList<>(2 * (alongB + alongH));
        for (int side = 0; side < 4; side++) {
            Vec2 from = corners.get(side);
            Vec2 along = corners.get((side + 1) % 4).minus(from);
            int gaps = side % 2 == 0 ? alongB : alongH;
            for (int i = 0; i < gaps; i++) {
                places.add(from.plus(along.times((double) i / gaps)));
            }
        }
        return places;
    }

    private static List<Bar> bars(List<Vec2> places, double diameter) {
        return places.stream().map(place -> Bar.at(place, diameter)).toList();
    }
}
