/** Jobs in the database, the queue that announces them, and the loop that takes them. */
package org.mapremix.jobs;
