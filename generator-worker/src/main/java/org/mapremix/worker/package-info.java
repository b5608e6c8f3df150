/**
 * Runs orders. {@link Mapremix} is the one way in, and {@link Workshop} feeds it the service's
 * jobs.
 */
package org.mapremix.worker;
