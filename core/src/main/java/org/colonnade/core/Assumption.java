package org.colonnade.core;

/**
 * Something that the design took for granted.
 *
 * @param preliminary whether it stands for an input or for an unchecked rule, which makes the result preliminary
 */
public record Assumption(String text, boolean preliminary) {
    public static Assumption modelling(String text) {
        return new Assumption(text, false);
    }

    public static Assumption ofInput(String text) {
        return new Assumption(text, true);
    }
}
