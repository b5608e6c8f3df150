/** Shared: random numbers, the ground that stages hand on, and other small tools. */
package org.mapremix.generator.scene;
