package org.mapremix.core.map;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;

/**
 * Makes a folder that appears whole or not at all: it is filled under another name and then
 * renamed. A failure or Ctrl-C leaves what was there before.
 */
public final class OutputFolder {
  /** Writes the files into the empty folder that it is given. */
  public interface Filler {
    void fill(Path folder) throws IOException;
  }

  private final Path target;
  private final Path draft;
  private boolean abandoned;

  private OutputFolder(Path target) {
    this.target = target;
    this.draft = sibling("draft");
  }

  /** Refuses now what {@link #create} would refuse after the work is done. */
  public static void check(Path out, boolean force) {
    try {
      Path target = resolve(out);
      if (resolve(Path.of("")).startsWith(target)
          || resolve(Path.of(System.getProperty("user.home"))).startsWith(target)) {
        throw BadInputException.of(
            out, "is or holds the working or home directory; name a new folder for --out");
      }
      Path holder = nearestExisting(target.getParent());
      if (!Files.isDirectory(holder) || !Files.isWritable(holder)) {
        throw BadInputException.of(out, "cannot be made: " + holder + " is not a writable folder");
      }
      if (Files.exists(target) && !Files.isDirectory(target)) {
        throw BadInputException.of(out, "is a file, not a folder");
      }
      if (!force && holdsAnything(target)) {
        throw BadInputException.of(out, "the folder is not empty; add --force to replace it");
      }
    } catch (IOException e) {
      throw BadInputException.of(out, "cannot be used as a folder (" + e.getMessage() + ")", e);
    }
  }

  /** Refuses an output folder whose replacement would delete one of the inputs. */
  public static void checkSpares(Path out, Iterable<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && input.toRealPath().startsWith(resolve(out))) {
          throw BadInputException.of(out, "holds the input " + input + "; name another folder");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes {@code out} and its parents. With {@code force}, replaces all that it held. */
  public static void create(Path out, boolean force, Filler filler) {
    check(out, force);
    try {
      OutputFolder folder = new OutputFolder(resolve(out));
      Thread onInterrupt = new Thread(folder::abandon);
      Runtime.getRuntime().addShutdownHook(onInterrupt);
      try {
        folder.begin(out);
        filler.fill(folder.draft);
        check(out, force);
        folder.publish(force);
      } finally {
        folder.abandon();
        forget(onInterrupt);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void begin(Path out) throws IOException {
    requireLive();
    try {
      Files.createDirectories(draft);
    } catch (IOException e) {
      throw BadInputException.of(out, "cannot be made (" + e.getMessage() + ")", e);
    }
  }

  private synchronized void publish(boolean force) throws IOException {
    requireLive();
    if (!force || !Files.exists(target)) {
      Files.deleteIfExists(target);
      rename(draft, target);
      return;
    }
    Path old = sibling("old");
    rename(target, old);
    try {
      rename(draft, target);
    } catch (IOException e) {
      rename(old, target);
      throw e;
    }
    deleteTree(old);
  }

  /** Renames the draft before deleting it, so that a filler still at work cannot add to it. */
  private synchronized void abandon() {
    abandoned = true;
    try {
      if (Files.exists(draft)) {
        Path doomed = sibling("old");
        rename(draft, doomed);
        deleteTree(doomed);
      }
    } catch (IOException e) {
      System.getLogger(OutputFolder.class.getName())
          .log(System.Logger.Level.WARNING, "could not remove " + draft, e);
    }
  }

  private void requireLive() throws IOException {
    if (abandoned) {
      throw new IOException("interrupted before " + target + " was complete");
    }
  }

  private Path sibling(String kind) {
    return target.resolveSibling(".mapremix-" + kind + "-" + UUID.randomUUID());
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to do.
    }
  }

  /** The absolute path, with the links in its existing part followed. */
  private static Path resolve(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path existing = nearestExisting(absolute);
    Path resolved = existing.toRealPath();
    for (int i = existing.getNameCount(); i < absolute.getNameCount(); i++) {
      resolved = resolved.resolve(absolute.getName(i));
    }
    return resolved.equals(resolved.normalize()) ? resolved : resolve(resolved.normalize());
  }

  private static Path nearestExisting(Path path) {
    return path.getParent() == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        ? path
        : nearestExisting(path.getParent());
  }

  private static boolean holdsAnything(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isPresent();
    }
  }

  private static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Links are removed, never followed. */
  private static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
