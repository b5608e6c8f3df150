/** The HTTP routes, which turn requests into orders and serve the results and the page. */
package org.mapremix.api;
