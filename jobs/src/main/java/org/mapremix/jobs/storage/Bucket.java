package org.mapremix.jobs.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.MultipartUpload;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.utils.Md5Utils;

/**
 * Moves objects to and from an S3 bucket, with only those requests that all S3 servers know. A
 * failure is a {@link StoreDownException} if the store fails a {@link Probe} too, and otherwise an
 * {@link IOException}.
 */
final class Bucket implements AutoCloseable {
  /** A larger file is sent in parts. S3 takes 10,000 of them, of 5 MB or more but for the last. */
  static final int PART_BYTES = 16 << 20;

  private static final int MOST_PARTS = 10_000;
  private static final int LEAST_BYTES_PER_SECOND = 20_000;
  private static final Duration LEAST_SENDING_TIME = Duration.ofSeconds(30);

  private interface Request {
    void send() throws IOException;
  }

  private final StoreAddress address;
  private final String name;
  private final S3Client client;
  private final Probe probe;

  Bucket(StoreAddress address) {
    this.address = address;
    name = address.bucket();
    client = S3Clients.open(address);
    probe = new Probe(client, address);
  }

  Probe probe() {
    return probe;
  }

  void put(StoredObject object, Path file) throws IOException {
    String key = key(object);
    if (object.size() > PART_BYTES) {
      send(object, () -> putInParts(key, file));
      return;
    }
    byte[] bytes = Files.readAllBytes(file);
    send(
        object,
        () ->
            client.putObject(
                put ->
                    put.bucket(name)
                        .key(key)
                        .contentMD5(Md5Utils.md5AsBase64(bytes))
                        .overrideConfiguration(inTime(bytes)),
                RequestBody.fromBytes(bytes)));
  }

  void get(StoredObject object, Path file) throws IOException {
    send(
        object,
        () -> {
          try (InputStream in = client.getObject(get -> get.bucket(name).key(key(object)))) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
          }
          if (!object.matches(file)) {
            throw new IOException("it is not what was stored");
          }
        });
    // The ETag of a download holds this time, and has to be the same on every server.
    Files.setLastModifiedTime(file, FileTime.fromMillis(object.modified()));
  }

  boolean holds(StoredObject object) {
    try {
      client.headObject(head -> head.bucket(name).key(key(object)));
      return true;
    } catch (NoSuchKeyException e) {
      return false;
    } catch (SdkException e) {
      throw new UncheckedIOException(failure(object, e));
    }
  }

  /** One at a time: servers disagree on the checksum of a bulk delete, and some have none. */
  void delete(StoredObject object) throws IOException {
    send(
        object,
        () -> {
          if (object.size() > PART_BYTES) {
            abortUploads(key(object));
          }
          try {
            client.deleteObject(delete -> delete.bucket(name).key(key(object)));
          } catch (NoSuchKeyException e) {
            // Amazon answers 204 here, and others 404.
          }
        });
  }

  private void putInParts(String key, Path file) throws IOException {
    String upload = client.createMultipartUpload(start -> start.bucket(name).key(key)).uploadId();
    List<CompletedPart> parts = new ArrayList<>();
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long partBytes = Math.max(PART_BYTES, in.length() / MOST_PARTS + 1);
      for (long left = in.length(); left > 0; left -= partBytes) {
        byte[] bytes = new byte[Math.toIntExact(Math.min(partBytes, left))];
        in.readFully(bytes);
        int number = parts.size() + 1;
        String tag =
            client
                .uploadPart(
                    part ->
                        part.bucket(name)
                            .key(key)
                            .uploadId(upload)
                            .partNumber(number)
                            .contentMD5(Md5Utils.md5AsBase64(bytes))
                            .overrideConfiguration(inTime(bytes)),
                    RequestBody.fromBytes(bytes))
                .eTag();
        parts.add(CompletedPart.builder().partNumber(number).eTag(tag).build());
      }
    }
    client.completeMultipartUpload(
        end -> end.bucket(name).key(key).uploadId(upload).multipartUpload(all -> all.parts(parts)));
  }

  /** The parts of an upload that broke off take room, unseen, until it is aborted. */
  private void abortUploads(String key) {
    try {
      for (MultipartUpload upload :
          client.listMultipartUploads(list -> list.bucket(name).prefix(key)).uploads()) {
        if (upload.key().equals(key)) {
          client.abortMultipartUpload(
              abort -> abort.bucket(name).key(key).uploadId(upload.uploadId()));
        }
      }
    } catch (S3Exception notAllowed) {
      // They are left to the bucket's lifecycle rule.
    }
  }

  /** A socket has no time-out for writing, so a store that hangs would hold the thread for ever. */
  private static AwsRequestOverrideConfiguration inTime(byte[] body) {
    return AwsRequestOverrideConfiguration.builder()
        .apiCallAttemptTimeout(LEAST_SENDING_TIME.plusSeconds(body.length / LEAST_BYTES_PER_SECOND))
        .build();
  }

  /** A store that passes the probe may just have come back, so the request is sent once more. */
  private void send(StoredObject object, Request request) throws IOException {
    probe.requireRecovered();
    for (boolean last = false; ; last = true) {
      try {
        request.send();
        return;
      } catch (SdkException | IOException | UncheckedIOException e) {
        probe.require();
        if (last) {
          throw failure(object, e);
        }
      }
    }
  }

  private IOException failure(StoredObject object, Exception cause) {
    return new IOException("the store failed on " + object.key() + ": " + Probe.reason(cause));
  }

  private String key(StoredObject object) {
    return address.prefix() + object.key();
  }

  @Override
  public void close() {
    client.close();
  }
}
