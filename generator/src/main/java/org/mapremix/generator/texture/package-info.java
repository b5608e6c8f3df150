/** Stage: colours the ground with pix2pix. Also trains it. */
package org.mapremix.generator.texture;
