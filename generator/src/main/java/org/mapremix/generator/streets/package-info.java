/** Stage: fills towns with streets. */
package org.mapremix.generator.streets;
