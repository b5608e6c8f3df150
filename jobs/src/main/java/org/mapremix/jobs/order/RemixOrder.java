package org.mapremix.jobs.order;

/**
 * One map of a batch.
 *
 * @param region the id of the job that built the region
 * @param keep cells; what is coarser is kept
 */
public record RemixOrder(String region, String regionName, int keep, Choices choices)
    implements Order {}
