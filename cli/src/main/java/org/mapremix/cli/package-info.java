/** The commands, which turn arguments into orders and wire the service together. */
package org.mapremix.cli;
