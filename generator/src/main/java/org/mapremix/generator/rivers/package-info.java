/** Stage: traces rivers along the drainage, cuts their beds, and floods lakes. */
package org.mapremix.generator.rivers;
