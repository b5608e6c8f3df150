/** Learning: trains styles and models within a budget, with checkpoints. */
package org.mapremix.generator.training;
