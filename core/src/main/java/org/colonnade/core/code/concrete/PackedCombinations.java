package org.colonnade.core.code.concrete;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.SectionForces;

/** A lift's checked combinations as plain numbers, as the result keeps every one of a building's. */
final class PackedCombinations extends AbstractList<ColumnDesign.CombinationDesign> implements RandomAccess {
    private static final int WIDTH = 11;

    private final String[] names;
    private final double[] numbers;

    PackedCombinations(List<ColumnDesign.CombinationDesign> combinations) {
        names = new String[combinations.size()];
        numbers = new double[WIDTH * names.length];
        for (int i = 0; i < names.length; i++) {
            ColumnDesign.CombinationDesign combination = combinations.get(i);
            int at = WIDTH * i;
            names[i] = combination.name();
            numbers[at] = combination.axial();
            pack(combination.moments().x(), at + 1);
            pack(combination.moments().y(), at + 4);
            numbers[at + 7] = combination.utilisation();
            numbers[at + 8] = combination.point().n();
            numbers[at + 9] = combination.point().mx();
            numbers[at + 10] = combination.point().my();
        }
    }

    @Override
    public ColumnDesign.CombinationDesign get(int index) {
        int at = WIDTH * index;
        return new ColumnDesign.CombinationDesign(
                names[index],
                numbers[at],
                new PerAxis<>(moment(at + 1), moment(at + 4)),
                numbers[at + 7],
                new SectionForces(numbers[at + 8], numbers[at + 9], numbers[at + 10]));
    }

    @Override
    public int size() {
        return names.length;
    }

    private void pack(ColumnDesign.Moment moment, int at) {
        numbers[at] = moment.firstOrder();
        numbers[at + 1] = moment.minimum();
        numbers[at + 2] = moment.magnifier();
    }

    private ColumnDesign.Moment moment(int at) {
        return new ColumnDesign.Moment(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
}
