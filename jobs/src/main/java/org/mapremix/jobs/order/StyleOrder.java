package org.mapremix.jobs.order;

import java.util.List;
import java.util.Optional;

/**
 * A style learned from regions.
 *
 * @param regions ids of the jobs that built them
 * @param base the style to start from; if empty, the nearest built-in one
 */
public record StyleOrder(
    List<String> regions, double minutes, Optional<StyleChoice> base, Optional<String> description)
    implements Order {}
