package org.mapremix.generator.evaluation;

/**
 * One number of a report.
 *
 * @param section the heading that it stands under
 * @param key its name in JSON
 * @param label its name in the table, with the unit
 * @param value NaN where there was nothing to measure
 */
record Figure(String section, String key, String label, double value) {}
