package org.mapremix.jobs.order;

import java.util.Optional;

/**
 * Terrains that a GAN invents, to choose a sketch from.
 *
 * @param to if present, the terrains are even steps from {@code seed} to this seed; otherwise their
 *     seeds count up from {@code seed}
 */
public record DreamOrder(String model, long seed, Optional<Long> to, int count) implements Order {}
