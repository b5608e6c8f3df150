package org.mapremix.generator.buildings;

import org.mapremix.generator.settlements.TownHabits.House;

/**
 * How a house is to stand in a row, in metres.
 *
 * @param turn radians from square to the street
 */
record Stance(House house, Kinds.Setting setting, double setback, double gap, double turn) {}
