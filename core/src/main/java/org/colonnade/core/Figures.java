package org.colonnade.core;

import java.util.Locale;

/** Numbers as an engineer writes them, the same in every locale. */
public final class Figures {

    private Figures() {}

    /** Four significant digits; whole numbers in full below ten million, and an exponent from there on. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        if (size >= 1e7) {
            return String.format(Locale.ROOT, "%.3e", value).replace("e+0", "e").replace("e+", "e");
        }
        if (size >= 1000) {
            return Long.toString(Math.round(value));
        }
        return size >= 1e-4 ? Decimals.significant(value, 4) : Decimals.fixed(value, 7);
    }

    /** Rounds up, so that a utilisation just above 1 never reads as 1. */
    public static double roundedUp(double value, int decimals) {
        return Decimals.ceiling(value, decimals);
    }

    /** "1 lift", "2 lifts". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
