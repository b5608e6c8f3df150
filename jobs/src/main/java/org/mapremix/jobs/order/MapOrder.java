package org.mapremix.jobs.order;

import java.util.Optional;

/**
 * A map from a sketch.
 *
 * @param sketch a file among the job's uploads; if empty, the terrain GAN invents one
 * @param readAs "heights" or "drawing"; if empty, a guess
 * @param size cells, as "N" or "WxH"
 * @param cell metres
 * @param relief metres from black to white; if empty the style decides
 * @param preview whether a quick, coarse look at that map is wanted in its place
 */
public record MapOrder(
    Optional<String> sketch,
    Optional<String> readAs,
    String size,
    double cell,
    Optional<Double> relief,
    boolean preview,
    Choices choices)
    implements Order {}
