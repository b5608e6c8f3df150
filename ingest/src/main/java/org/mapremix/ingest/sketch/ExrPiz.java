package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;

/**
 * Unpacks OpenEXR's PIZ: each 16-bit word is replaced by its rank among those that occur, the ranks
 * of a channel pass through a Haar wavelet, and the result is Huffman coded.
 */
final class ExrPiz {
  private static final int WORDS = 1 << Short.SIZE;

  /** Fewer ranks than this leave room for the plain wavelet; more need the one that wraps round. */
  private static final int NARROW_RANKS = 1 << 14;

  private final char[] words;
  private final boolean narrow;

  private ExrPiz(char[] words, boolean narrow) {
    this.words = words;
    this.narrow = narrow;
  }

  static byte[] unpack(byte[] packed, List<ExrHeader.Channel> channels, int width, int height)
      throws IOException {
    ByteBuffer in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
    int[] byRank = usedWords(in);
    in.getInt(); // The length of the rest.
    int[] depths = channels.stream().mapToInt(c -> c.type().bytes() / Short.BYTES).toArray();
    int pixelWords = 0;
    for (int depth : depths) {
      pixelWords += depth;
    }
    ExrPiz tile =
        new ExrPiz(
            ExrHuffman.decode(in, width * height * pixelWords), byRank.length <= NARROW_RANKS);
    ByteBuffer plain =
        ByteBuffer.allocate(tile.words.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    int before = 0;
    for (int depth : depths) {
      int start = before * width * height;
      for (int part = 0; part < depth; part++) {
        tile.undoWavelet(start + part, depth, width, height);
      }
      for (int y = 0; y < height; y++) {
        plain.position((y * pixelWords + before) * width * Short.BYTES);
        for (int i = 0; i < width * depth; i++) {
          plain.putShort((short) byRank[tile.words[start + y * width * depth + i]]);
        }
      }
      before += depth;
    }
    return plain.array();
  }

  /** A bit for each word, of which only a stretch is stored. 0 always counts. */
  private static int[] usedWords(ByteBuffer in) {
    int first = Short.toUnsignedInt(in.getShort());
    int last = Short.toUnsignedInt(in.getShort());
    byte[] bits = new byte[WORDS / Byte.SIZE];
    if (first <= last) {
      in.get(bits, first, last - first + 1);
    }
    BitSet used = BitSet.valueOf(bits);
    used.set(0);
    return used.stream().toArray();
  }

  /** From the coarsest level to the finest, on a plane whose words lie {@code depth} apart. */
  private void undoWavelet(int start, int depth, int width, int height) {
    for (int block = Integer.highestOneBit(Math.min(width, height)); block > 1; block /= 2) {
      int half = block / 2;
      int right = half * depth;
      int down = right * width;
      for (int y = 0; y + half <= height; y += block) {
        for (int x = 0; x + half <= width; x += block) {
          int at = start + (y * width + x) * depth;
          boolean wide = x + block <= width;
          boolean tall = y + block <= height;
          if (tall) {
            split(at, at + down);
          }
          if (wide && tall) {
            split(at + right, at + right + down);
            split(at + down, at + down + right);
          }
          if (wide) {
            split(at, at + right);
          }
        }
      }
    }
  }

  /** Turns a mean and a difference back into the two words. */
  private void split(int first, int second) {
    if (narrow) {
      int difference = (short) words[second];
      int sum = (short) words[first] + (difference & 1) + (difference >> 1);
      words[first] = (char) sum;
      words[second] = (char) (sum - difference);
    } else {
      int difference = words[second];
      words[second] = (char) (words[first] - (difference >> 1));
      words[first] = (char) (difference + words[second] - WORDS / 2);
    }
  }
}
