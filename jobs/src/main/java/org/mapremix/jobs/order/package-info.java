/** Orders: what a command, a route or a program asks to have made. */
package org.mapremix.jobs.order;
