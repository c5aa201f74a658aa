package org.colonnade.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Rounds numbers as their shortest decimal spelling reads. The outputs of a large building hold millions of them. */
public final class Decimals {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    /** Below this, a product of doubles is within {@link #DOUBT} of the exact one. */
    private static final double LARGEST_SCALED = 1e12;

    private static final double DOUBT = 1e-3;

    private Decimals() {}

    /** A finite number with at most so many decimals (up to 12), a half going to the even one, and no zeros at the end. */
    public static String fixed(double value, int decimals) {
        return isClear(value, decimals)
                ? spelt(value, decimals)
                : plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** A finite number with at most so many significant digits (up to 12), a half going up, and no exponent. */
    public static String significant(double value, int digits) {
        int decimals = 0;
        while (decimals < POWERS.length && Math.abs(value) * POWERS[decimals] < POWERS[digits - 1]) {
            decimals++;
        }
        return decimals < POWERS.length && Math.abs(value) < POWERS[digits] && isClear(value, decimals)
                ? spelt(value, decimals)
                : plain(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    static double ceiling(double value, int decimals) {
        double scaled = value * POWERS[decimals];
        return Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - Math.rint(scaled)) > DOUBT
                ? Math.ceil(scaled) / POWERS[decimals] + 0.0
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.CEILING)
                        .doubleValue();
    }

    /** Whether it is so far from a half that doubles cannot round it the wrong way. */
    private static boolean isClear(double value, int decimals) {
        double scaled = value * POWERS[decimals];
        return Math.abs(scaled) < LARGEST_SCALED && Math.abs(scaled - Math.rint(scaled)) < 0.5 - DOUBT;
    }

    private static String spelt(double value, int decimals) {
        long digits = Math.round(Math.abs(value) * POWERS[decimals]);
        boolean negative = value < 0 && digits > 0;
        int places = decimals;
        for (; places > 0 && digits % 10 == 0; digits /= 10) {
            places--;
        }
        byte[] text = new byte[POWERS.length + 3];
        int at = text.length;
        for (int place = 0; place <= places || digits > 0; place++, digits /= 10) {
            if (place == places && place > 0) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + digits % 10);
        }
        if (negative) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
