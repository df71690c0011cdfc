package dev.wick.editor.file.save;

import java.io.IOException;
import java.io.OutputStream;

/** The new contents of a file. */
public interface Payload {
  /** Writes the contents, and leaves {@code out} open. */
  void writeTo(OutputStream out) throws IOException;
}
