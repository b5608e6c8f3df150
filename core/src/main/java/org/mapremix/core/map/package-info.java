/** A whole map in memory, and the folder that stores it. */
package org.mapremix.core.map;
