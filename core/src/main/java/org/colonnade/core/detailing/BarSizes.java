package org.colonnade.core.detailing;

import java.util.Optional;
import org.colonnade.core.Figures;
import org.colonnade.core.working.UnitSystem;

/** The names of bars: "Ø20", or "#6" for a diameter of ASTM A615. */
public final class BarSizes {
    /** By the bar's number; 0 where there is none. */
    private static final double[] US_INCHES = {
        0, 0, 0, 0.375, 0.5, 0.625, 0.75, 0.875, 1.0, 1.128, 1.27, 1.41, 0, 0, 1.693, 0, 0, 0, 2.257
    };

    private BarSizes() {}

    /** The diameter of a US bar; empty where there is no such number. */
    public static Optional<Double> us(int number) {
        return number > 0 && number < US_INCHES.length && US_INCHES[number] > 0
                ? Optional.of(US_INCHES[number] * UnitSystem.INCH)
                : Optional.empty();
    }

    public static boolean isUs(double diameter) {
        return number(diameter).isPresent();
    }

    public static String name(double diameter) {
        return number(diameter).map(number -> "#" + number).orElseGet(() -> "Ø" + Figures.of(diameter));
    }

    private static Optional<Integer> number(double diameter) {
        for (int number = 0; number < US_INCHES.length; number++) {
            if (US_INCHES[number] > 0 && Math.abs(US_INCHES[number] * UnitSystem.INCH - diameter) < 0.002) {
                return Optional.of(number);
            }
        }
        return Optional.empty();
    }
}
