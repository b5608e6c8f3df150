/** What a sketch asks for, once it has been read. */
package org.mapremix.core.sketch;
