/** Where the files of jobs are kept: in a data folder, or in an S3 bucket. */
package org.mapremix.jobs.storage;
