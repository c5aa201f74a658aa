package org.colonnade.report.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.colonnade.core.Words;
import org.colonnade.core.cage.BarMark;
import org.colonnade.core.cage.Cage;
import org.colonnade.core.design.BuildingResult;
import org.colonnade.core.design.LiftResult;
import org.colonnade.core.detailing.BarSizes;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.UnitSystem;
import org.colonnade.report.LiftLabels;
import org.colonnade.report.Sizes;

/** Gives one mark to all bars of the building that are cut and bent alike. */
final class BarList {
    /** Ties of one length differ in shape from section to section, so theirs is part of the mark. */
    private record Piece(BarMark.Role role, String section, double diameter, double length) {}

    private static final Comparator<Piece> ORDER = Comparator.comparing(Piece::role)
            .thenComparingDouble(Piece::diameter)
            .thenComparing(Piece::section)
            .thenComparingDouble(Piece::length);

    private final UnitSystem units;
    private final Map<Shape, String> sections = new HashMap<>();
    private final Map<Piece, String> marks = new HashMap<>();

    BarList(BuildingResult result) {
        units = result.units();
        counted(result.lifts()).keySet().forEach(piece -> marks.put(piece, "B" + (marks.size() + 1)));
    }

    /** Such as "8×B1, 26×B7". */
    String marksOf(LiftResult lift) {
        StringJoiner line = new StringJoiner(", ");
        counted(List.of(lift)).forEach((piece, count) -> line.add(count + "×" + marks.get(piece)));
        return line.toString();
    }

    List<Row> rows(String storey, List<LiftResult> lifts) {
        List<Row> rows = new ArrayList<>();
        counted(lifts)
                .forEach((piece, count) -> rows.add(new Row(units, Row.Look.PLAIN)
                        .with(Field.STOREY, storey)
                        .with(Field.MARK, Objects.requireNonNull(marks.get(piece)))
                        .with(Field.BAR, Words.of(piece.role()))
                        .with(Field.SECTION, piece.section())
                        .with(Field.SIZE, BarSizes.name(piece.diameter()))
                        .with(Field.CUT_LENGTH, piece.length())
                        .with(Field.COUNT, count)
                        .with(Field.TOTAL_LENGTH, count * piece.length())
                        .with(Field.STEEL, new BarMark(piece.role(), piece.diameter(), piece.length(), count).mass())));
        return rows;
    }

    String sectionOf(LiftResult lift) {
        LiftResult.Placed placed = lift.placed();
        return placed == null ? "" : sections.computeIfAbsent(placed.shape(), shape -> Sizes.of(shape, units));
    }

    private SortedMap<Piece, Integer> counted(List<LiftResult> lifts) {
        SortedMap<Piece, Integer> counts = new TreeMap<>(ORDER);
        for (LiftResult lift : lifts) {
            for (BarMark mark : LiftLabels.cage(lift).map(Cage::marks).orElse(List.of())) {
                boolean straight = mark.role() == BarMark.Role.MAIN || mark.role() == BarMark.Role.STARTER;
                counts.merge(
                        new Piece(mark.role(), straight ? "" : sectionOf(lift), mark.diameter(), mark.length()),
                        mark.count(),
                        Integer::sum);
            }
        }
        return counts;
    }
}
