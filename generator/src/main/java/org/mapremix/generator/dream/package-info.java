/** Stage: invents terrain with a GAN, for a map that has no sketch. Also trains those GANs. */
package org.mapremix.generator.dream;
