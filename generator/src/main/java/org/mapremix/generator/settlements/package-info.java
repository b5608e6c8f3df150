/**
 * Stage: chooses where towns and villages stand and how far they spread. Also measures real ones.
 */
package org.mapremix.generator.settlements;
