package org.colonnade.core.frame;

/**
 * Distances along a lift's axis, from the bottom of its part of its element.
 *
 * @param length of that part
 * @param clearFrom the top of the floor below
 * @param clearTo the soffit of the deepest beam above
 * @param head the top of the floor above, which a body that stops at the soffit does not reach
 */
public record LiftHeights(double length, double clearFrom, double clearTo, double head) {}
