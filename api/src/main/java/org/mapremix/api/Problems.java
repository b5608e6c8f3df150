package org.mapremix.api;

import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.jdbi.v3.core.JdbiException;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.RefusedException;
import org.mapremix.jobs.storage.StoreDownException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a route throws into problem details. */
final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private Problems() {}

  static Problem of(Exception failure, DataFolder data) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    if (failure instanceof BadInputException) {
      return Problem.invalid(data.withoutFolders(failure.getMessage()));
    }
    if (failure instanceof RefusedException refusal) {
      boolean full = refusal.reason() == RefusedException.Reason.QUEUE_FULL;
      return new Problem(
          full ? HttpStatus.TOO_MANY_REQUESTS : HttpStatus.CONFLICT, refusal.getMessage());
    }
    if (failure instanceof HttpResponseException response) {
      return new Problem(HttpStatus.forStatus(response.getStatus()), response.getMessage());
    }
    if (failure instanceof JdbiException) {
      LOG.warn("a request failed in the database: {}", failure.toString());
      return new Problem(HttpStatus.SERVICE_UNAVAILABLE, "the database does not answer");
    }
    if (failure instanceof StoreDownException) {
      LOG.warn("a request failed: {}", failure.getMessage());
      return new Problem(HttpStatus.SERVICE_UNAVAILABLE, "the store does not answer");
    }
    LOG.error("a request failed", failure);
    return new Problem(
        HttpStatus.INTERNAL_SERVER_ERROR, "the server failed; its log has the cause");
  }
}
