/** Stage: gives each cell a class of land cover, and draws the cover onto the texture. */
package org.mapremix.generator.cover;
