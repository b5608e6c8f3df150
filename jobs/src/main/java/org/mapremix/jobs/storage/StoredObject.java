package org.mapremix.jobs.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.apache.commons.io.FileUtils;

/**
 * An object in a bucket. It is written once, under a key that no other ever has.
 *
 * @param key without the store's prefix
 * @param checksum CRC-32C
 * @param modified the file's time, in milliseconds since 1970
 */
record StoredObject(String key, long size, long checksum, long modified) {
  /** For a file of a folder. {@code upload} tells this try at storing it from all others. */
  static StoredObject of(JobFolder folder, String upload, String name, Path file)
      throws IOException {
    return new StoredObject(
        folder.path() + "/" + upload + "/" + escaped(name),
        Files.size(file),
        checksum(file),
        Files.getLastModifiedTime(file).toMillis());
  }

  boolean matches(Path file) throws IOException {
    return Files.size(file) == size && checksum(file) == checksum;
  }

  private static long checksum(Path file) throws IOException {
    return FileUtils.checksum(file.toFile(), new CRC32C()).getValue();
  }

  /** S3 servers and proxies disagree on spaces, plus signs and more. */
  private static String escaped(String name) {
    StringBuilder key = new StringBuilder();
    for (byte code : name.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = code > 0 && (Character.isLetterOrDigit(code) || "./-".indexOf(code) >= 0);
      key.append(plain ? Character.toString(code) : "_%02x".formatted(code));
    }
    return key.toString();
  }
}
