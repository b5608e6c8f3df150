/** Learning: the terrain GANs, which make land of any extent from noise, and their training. */
package org.mapremix.generator.gan;
