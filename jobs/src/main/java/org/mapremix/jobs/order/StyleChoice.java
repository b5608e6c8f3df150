package org.mapremix.jobs.order;

import java.util.Optional;

/**
 * @param job the id of the job that trained the style; empty for a built-in one
 */
public record StyleChoice(String name, Optional<String> job) {}
