/** Stage: leads a railway through the main towns of a large map. */
package org.mapremix.generator.railways;
