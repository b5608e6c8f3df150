/** Learning: a style, its file, and the built-in ones. */
package org.mapremix.generator.style;
