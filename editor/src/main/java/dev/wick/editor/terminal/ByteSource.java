package dev.wick.editor.terminal;

import java.io.IOException;

/** The bytes that a terminal sends, with the pauses between them. */
interface ByteSource {
  /** Stands for a byte that did not come. */
  int NONE = -1;

  /** Waits for the next byte, and returns {@link #NONE} only at the end of the input. */
  int read() throws IOException;

  /** Returns the next byte, or {@link #NONE} if there is none within {@code millis}. */
  int readWithin(int millis) throws IOException;
}
