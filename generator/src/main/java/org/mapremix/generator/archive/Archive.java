package org.mapremix.generator.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/**
 * The container of styles, models and checkpoints: a zip of one JSON document and named arrays of
 * little-endian 32-bit floats. Equal contents give equal bytes.
 */
public record Archive(JsonNode document, Map<String, float[]> arrays) {
  public static final ObjectMapper JSON = new ObjectMapper();

  /** The most that an archive may take, packed or unpacked. */
  private static final int MAX_BYTES =
      (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 4);

  private static final float LARGEST_WEIGHT = 10_000;
  private static final int HASH_BYTES = 8;
  private static final String DOCUMENT = "style.json";
  private static final String FLOATS = ".f32";
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Throws an {@link IOException} that names the fault if the bytes are no archive. */
  public static Archive read(byte[] bytes) throws IOException {
    JsonNode document = null;
    Map<String, float[]> arrays = new TreeMap<>();
    int room = MAX_BYTES;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = zip.readNBytes(room);
        room -= content.length;
        if (room == 0) {
          throw new IOException("it unpacks to more than " + (MAX_BYTES >> 20) + " MB");
        }
        String name = entry.getName();
        if (name.equals(DOCUMENT)) {
          document = JSON.readTree(content);
        } else if (name.endsWith(FLOATS)) {
          arrays.put(name.substring(0, name.length() - FLOATS.length()), floats(name, content));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("an entry's name is damaged", e);
    }
    if (document == null) {
      throw new IOException("it is not a zip that holds " + DOCUMENT);
    }
    return new Archive(document, arrays);
  }

  /** A file's content, unless it is too large for an archive. */
  public static byte[] bytesOf(Path file) throws IOException {
    BadInputException.requireFile(file);
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
    }
    return Files.readAllBytes(file);
  }

  /** What is wrong with an archive, in one line. */
  public static String fault(IOException problem) {
    return String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
  }

  public void requireFormat(int known) throws IOException {
    int format = document.path("format").asInt();
    if (format != known) {
      throw new IOException(
          "it has format " + format + ", and this version of mapremix reads format " + known);
    }
  }

  /** Throws if an array holds a number that no training gives, which would overflow a network. */
  @Internal
  public void requireWeights() throws IOException {
    for (Map.Entry<String, float[]> array : arrays.entrySet()) {
      for (float weight : array.getValue()) {
        if (Math.abs(weight) > LARGEST_WEIGHT) {
          throw new IOException(array.getKey() + " holds the weight " + weight);
        }
      }
    }
  }

  /** The document comes last, so that a file cut short anywhere is found out. */
  public byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, float[]> array : new TreeMap<>(arrays).entrySet()) {
        ByteBuffer buffer =
            ByteBuffer.allocate(Float.BYTES * array.getValue().length)
                .order(ByteOrder.LITTLE_ENDIAN);
        buffer.asFloatBuffer().put(array.getValue());
        put(zip, array.getKey() + FLOATS, buffer.array());
      }
      put(zip, DOCUMENT, JSON.writeValueAsBytes(document));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The file appears whole or keeps what it held. */
  public void write(Path file) {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      Files.write(partial, bytes());
      Files.move(
          partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(STAMP);
    zip.putNextEntry(entry);
    zip.write(content);
  }

  private static float[] floats(String name, byte[] content) throws IOException {
    float[] values = new float[content.length / Float.BYTES];
    ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().get(values);
    for (float value : values) {
      if (!Float.isFinite(value)) {
        throw new IOException(name + " holds a value that is not a number");
      }
    }
    return values;
  }

  /** The start of a file's SHA-256, in hexadecimal. */
  public static String hash(byte[] bytes) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
