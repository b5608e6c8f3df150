/** Shared: the zip that holds a style, a model or a checkpoint. */
package org.mapremix.generator.archive;
