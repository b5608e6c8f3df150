/** What every module shares: errors that are the user's, progress, and the ranges of options. */
package org.mapremix.core;
