package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The Huffman code of PIZ: canonical, longest codes first, with a last symbol that repeats. */
final class ExrHuffman {
  private static final int LAST_SYMBOL = 1 << Short.SIZE;
  private static final int LENGTH_BITS = 6;
  private static final int LONGEST_CODE = 58;

  /** Lengths above the longest stand for unused symbols: 2 to 5, or with this one 6 and more. */
  private static final int LONG_GAP = 63;

  private static final int SHORTEST_LONG_GAP = 6;

  /** The sizes of the table and of the data, which follow from reading them, and padding. */
  private static final int UNUSED_HEADER_BYTES = 12;

  private final ByteBuffer in;
  private final int[] counts = new int[LONGEST_CODE + 1];
  private final long[] firstCodes = new long[LONGEST_CODE + 1];
  private final int[][] symbols = new int[LONGEST_CODE + 1][];
  private int held;
  private int heldBits;

  private ExrHuffman(ByteBuffer in) {
    this.in = in;
  }

  static char[] decode(ByteBuffer in, int count) throws IOException {
    int least = in.getInt();
    int repeat = in.getInt();
    in.position(in.position() + UNUSED_HEADER_BYTES);
    if (least < 0 || least > repeat || repeat > LAST_SYMBOL) {
      throw new IOException("a bad range of symbols");
    }
    ExrHuffman code = new ExrHuffman(in);
    code.assign(code.readLengths(least, repeat));
    char[] words = new char[count];
    for (int at = 0; at < count; ) {
      int symbol = code.nextSymbol();
      if (symbol == repeat) {
        int run = code.bits(Byte.SIZE);
        Arrays.fill(words, at, at + run, words[at - 1]);
        at += run;
      } else {
        words[at++] = (char) symbol;
      }
    }
    return words;
  }

  private byte[] readLengths(int least, int greatest) {
    byte[] lengths = new byte[greatest + 1];
    for (int symbol = least; symbol <= greatest; ) {
      int length = bits(LENGTH_BITS);
      if (length == LONG_GAP) {
        symbol += bits(Byte.SIZE) + SHORTEST_LONG_GAP;
      } else if (length > LONGEST_CODE) {
        symbol += length - LONGEST_CODE + 1;
      } else {
        lengths[symbol++] = (byte) length;
      }
    }
    heldBits = 0; // The data begins on a whole byte.
    return lengths;
  }

  private void assign(byte[] lengths) {
    for (byte length : lengths) {
      counts[length]++;
    }
    long code = 0;
    for (int length = LONGEST_CODE; length > 0; length--) {
      firstCodes[length] = code;
      symbols[length] = new int[counts[length]];
      code = (code + counts[length]) / 2;
    }
    int[] filled = new int[counts.length];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] > 0) {
        symbols[lengths[symbol]][filled[lengths[symbol]]++] = symbol;
      }
    }
  }

  private int nextSymbol() throws IOException {
    long code = 0;
    for (int length = 1; length <= LONGEST_CODE; length++) {
      code = 2 * code + bits(1);
      long rank = code - firstCodes[length];
      if (rank >= 0 && rank < counts[length]) {
        return symbols[length][(int) rank];
      }
    }
    throw new IOException("a code that is not in the table");
  }

  /** At most 8, the highest first. */
  private int bits(int count) {
    if (heldBits < count) {
      held = (held << Byte.SIZE) | Byte.toUnsignedInt(in.get());
      heldBits += Byte.SIZE;
    }
    heldBits -= count;
    return (held >> heldBits) & ((1 << count) - 1);
  }
}
