/** Learning: measures how near generated land and towns come to real ones. */
package org.mapremix.generator.evaluation;
