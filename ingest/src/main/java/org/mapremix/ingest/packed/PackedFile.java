package org.mapremix.ingest.packed;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.mapremix.core.BadInputException;

/** A file that may be gzipped, bzipped or zipped, told by its content and never by its name. */
public final class PackedFile {
  private static final int BUFFER = 1 << 16;
  private static final int START_BYTES = 512;

  /** Real data unpacks to at most some 30 times its size, and an all-sea tile to 1,000 times. */
  private static final long MAX_RATIO = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 256L << 20;

  private enum Packing {
    NONE,
    GZIP,
    BZIP2,
    ZIP
  }

  private final Path path;
  private final Packing packing;
  private final String name;

  private PackedFile(Path path, Packing packing, String name) {
    this.path = path;
    this.packing = packing;
    this.name = name;
  }

  /**
   * @param extensions of the one entry to take from a zip that holds several, such as {@code .hgt}
   */
  public static PackedFile of(Path path, List<String> extensions) throws IOException {
    BadInputException.requireFile(path);
    byte[] start;
    try (InputStream in = Files.newInputStream(path)) {
      start = in.readNBytes(START_BYTES);
    }
    String name = path.getFileName().toString();
    if (GzipCompressorInputStream.matches(start, start.length)) {
      return new PackedFile(path, Packing.GZIP, name);
    }
    if (BZip2CompressorInputStream.matches(start, start.length)) {
      return new PackedFile(path, Packing.BZIP2, name);
    }
    if (ZipArchiveInputStream.matches(start, start.length)) {
      return new PackedFile(path, Packing.ZIP, onlyEntry(path, extensions));
    }
    return new PackedFile(path, Packing.NONE, name);
  }

  public Path path() {
    return path;
  }

  /** The file's name, or the entry's in a zip. */
  public String name() {
    return name;
  }

  public boolean packed() {
    return packing != Packing.NONE;
  }

  /** The most bytes that {@link #open} will give. */
  public long maxBytes() {
    long size = path.toFile().length();
    return packed() ? Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * size) : size;
  }

  /** The unpacked bytes, buffered. Concatenated streams are all read. */
  public InputStream open() throws IOException {
    if (packing == Packing.ZIP) {
      ZipFile zip = zip(path);
      return new BufferedInputStream(
          new Capped(zip.getInputStream(zip.getEntry(name)), zip), BUFFER);
    }
    InputStream raw = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    if (!packed()) {
      return raw;
    }
    try {
      InputStream unpacked =
          packing == Packing.GZIP
              ? new GZIPInputStream(raw, BUFFER)
              : new BZip2CompressorInputStream(raw, true);
      return new BufferedInputStream(new Capped(unpacked, raw), BUFFER);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** The first few hundred unpacked bytes. */
  public byte[] start() throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(START_BYTES);
    }
  }

  /** The content as text: UTF-8, or UTF-16 in either order, with or without a byte-order mark. */
  public Reader openText() throws IOException {
    return text(open());
  }

  /** The start of the text of the file or zip entry with the same name and another extension. */
  public Optional<String> sidecar(String extension) throws IOException {
    String stem = name.replaceFirst("(?i)(\\.[a-z0-9]+)?(\\.gz|\\.bz2)?$", "");
    for (String other : List.of(stem + extension, stem + extension.toUpperCase(Locale.ROOT))) {
      boolean zipped = packing == Packing.ZIP;
      if (zipped
          ? entries(path).contains(other)
          : Files.isRegularFile(path.resolveSibling(other))) {
        PackedFile sidecar =
            zipped
                ? new PackedFile(path, packing, other)
                : new PackedFile(path.resolveSibling(other), Packing.NONE, other);
        try (Reader text = sidecar.openText()) {
          char[] chars = new char[BUFFER];
          return Optional.of(new String(chars, 0, IOUtils.read(text, chars)));
        }
      }
    }
    return Optional.empty();
  }

  private static Reader text(InputStream in) throws IOException {
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    Charset charset = StandardCharsets.UTF_8;
    if (first == 0 || (first == 0xfe && second == 0xff)) {
      charset = StandardCharsets.UTF_16BE;
    } else if (second == 0 || (first == 0xff && second == 0xfe)) {
      charset = StandardCharsets.UTF_16LE;
    }
    return new InputStreamReader(
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16BE, ByteOrderMark.UTF_16LE)
            .get(),
        charset);
  }

  private static String onlyEntry(Path path, List<String> extensions) throws IOException {
    List<String> names = entries(path);
    List<String> wanted =
        names.stream()
            .filter(name -> extensions.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
            .toList();
    if (wanted.size() > 1) {
      throw BadInputException.of(
          path, "the zip holds " + wanted.size() + " data files; unpack it and name them");
    }
    if (wanted.isEmpty() && names.size() != 1) {
      throw BadInputException.of(
          path, "the zip holds no " + String.join(" or ", extensions) + " file");
    }
    return (wanted.isEmpty() ? names : wanted).get(0);
  }

  /** Leaves out folders and the resource forks that macOS adds. */
  private static List<String> entries(Path path) throws IOException {
    try (ZipFile zip = zip(path)) {
      return Collections.list(zip.getEntries()).stream()
          .map(ZipArchiveEntry::getName)
          .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/"))
          .toList();
    }
  }

  private static ZipFile zip(Path path) throws IOException {
    return ZipFile.builder().setPath(path).get();
  }

  /** Refuses a stream that unpacks to more than {@link #maxBytes}. */
  private final class Capped extends ProxyInputStream {
    private final Closeable source;
    private long left = maxBytes();

    Capped(InputStream unpacked, Closeable source) {
      super(unpacked);
      this.source = source;
    }

    @Override
    protected void afterRead(int count) {
      left -= Math.max(0, count);
      if (left < 0) {
        throw BadInputException.of(
            path, "it unpacks to more than the limit of " + (maxBytes() >> 20) + " MB");
      }
    }

    @Override
    public void close() throws IOException {
      try (source) {
        super.close();
      }
    }
  }
}
