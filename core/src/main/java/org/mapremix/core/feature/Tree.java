package org.mapremix.core.feature;

/**
 * @param x of the trunk, in map metres
 * @param y of the trunk, in map metres
 * @param height in metres above the ground
 * @param radius of the crown, in metres
 */
public record Tree(double x, double y, double height, double radius, TreeKind kind) {}
