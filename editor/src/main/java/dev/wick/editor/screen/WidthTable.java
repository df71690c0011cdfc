package dev.wick.editor.screen;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The table that {@code WidthTableGenerator} writes at build time, read when this class is first
 * used. Each big-endian int is the first code point of a run, shifted left over the run's traits.
 */
final class WidthTable {
  static final int UNSAFE = 4;
  static final int PICTOGRAPH = 8;

  private static final int WIDTH = 3;
  private static final int TRAIT_BITS = 4;
  private static final int ALL_TRAITS = (1 << TRAIT_BITS) - 1;
  private static final String RESOURCE = "widths.bin";
  private static final int[] RUNS = read();

  private WidthTable() {}

  static int width(int codePoint) {
    return run(codePoint) & WIDTH;
  }

  static boolean has(int codePoint, int trait) {
    return (run(codePoint) & trait) != 0;
  }

  private static int run(int codePoint) {
    int found = Arrays.binarySearch(RUNS, (codePoint << TRAIT_BITS) | ALL_TRAITS);
    return RUNS[found >= 0 ? found : -found - 2];
  }

  private static int[] read() {
    try (InputStream in = WidthTable.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IllegalStateException("The build did not generate " + RESOURCE);
      }
      IntBuffer stored = ByteBuffer.wrap(in.readAllBytes()).asIntBuffer();
      int[] runs = new int[stored.remaining()];
      stored.get(runs);
      return runs;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + RESOURCE, e);
    }
  }
}
