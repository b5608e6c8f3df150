/** Shared: the plane geometry of roads, streets and plots. */
package org.mapremix.generator.layout;
