package org.mapremix.jobs.storage;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** Finds out whether a store works at all, and remembers it, so that few wait for a dead one. */
final class Probe {
  private static final Logger LOG = LoggerFactory.getLogger(Probe.class);
  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final AwsRequestOverrideConfiguration QUICKLY =
      AwsRequestOverrideConfiguration.builder().apiCallTimeout(Duration.ofSeconds(10)).build();

  private static final AwsRequestOverrideConfiguration PATIENTLY =
      AwsRequestOverrideConfiguration.builder().build();

  private final S3Client client;
  private final StoreAddress address;
  private final String key;
  private final ReentrantLock turn = new ReentrantLock();
  private volatile Optional<StoreDownException> failure = Optional.empty();
  private volatile long ended = System.nanoTime();

  Probe(S3Client client, StoreAddress address) {
    this.client = client;
    this.address = address;
    key = address.prefix() + "probe-" + UUID.randomUUID();
  }

  /** What lies at the root of a failure, in a line. */
  static String reason(Throwable failure) {
    if (failure instanceof S3Exception s3 && s3.awsErrorDetails() != null) {
      return Stream.of(s3.awsErrorDetails().errorCode(), s3.awsErrorDetails().errorMessage())
          .filter(Objects::nonNull)
          .distinct()
          .reduce("status " + s3.statusCode(), (all, more) -> all + ", " + more);
    }
    return failure.getCause() == null ? failure.toString() : reason(failure.getCause());
  }

  /** Writes an empty object and removes it. */
  void require() {
    long asked = System.nanoTime();
    turn.lock();
    try {
      if (failure.isEmpty() || ended - asked <= 0) {
        run(() -> write(PATIENTLY));
      }
      throwFailure();
    } finally {
      turn.unlock();
    }
  }

  /** Throws while the last failure lasts. */
  void requireRecovered() {
    if (failure.isPresent()) {
      answers();
      throwFailure();
    }
  }

  /** Only a write ends a failure, as the store may have turned read-only. */
  boolean answers() {
    if (System.nanoTime() - ended >= PAUSE.toNanos() && turn.tryLock()) {
      try {
        run(failure.isPresent() ? () -> write(QUICKLY) : () -> read(QUICKLY));
      } finally {
        turn.unlock();
      }
    }
    return failure.isEmpty();
  }

  private void read(AwsRequestOverrideConfiguration pace) {
    client.listObjectsV2(
        list -> list.bucket(address.bucket()).prefix(key).maxKeys(1).overrideConfiguration(pace));
  }

  private void write(AwsRequestOverrideConfiguration pace) {
    client.putObject(
        put -> put.bucket(address.bucket()).key(key).overrideConfiguration(pace),
        RequestBody.empty());
    client.deleteObject(
        delete -> delete.bucket(address.bucket()).key(key).overrideConfiguration(pace));
    read(pace);
  }

  private void run(Runnable requests) {
    try {
      requests.run();
      failure.ifPresent(over -> LOG.info("the store works again"));
      failure = Optional.empty();
    } catch (SdkException e) {
      failure = Optional.of(explain(e));
    }
    ended = System.nanoTime();
  }

  private void throwFailure() {
    failure.ifPresent(
        known -> {
          throw new StoreDownException(known.getMessage(), known.refusal());
        });
  }

  private StoreDownException explain(SdkException failure) {
    int status = failure instanceof S3Exception s3 ? s3.statusCode() : 0;
    boolean refusal = status > 0 && status < 500 && status != 408 && status != 429;
    String what =
        switch (status) {
          case 401, 403 -> "refuses the credentials, or they may not write, list and delete there";
          case 404 -> "has no bucket " + address.bucket() + "; create it first";
          default -> refusal ? "refuses; check the endpoint and AWS_REGION" : "does not answer";
        };
    return new StoreDownException(
        "the store " + address + " " + what + " (" + reason(failure) + ")", refusal);
  }
}
