package dev.wick.lisp.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the Lisp files and images that ship inside the jars. */
public final class BundledLisp {
  public static final String FOLDER = "wick-lisp/";

  private BundledLisp() {}

  /** Returns the text of a bundled file, named without its suffix, or null if there is none. */
  public static @Nullable String source(String name) {
    byte[] bytes = bytes(FOLDER + name + ".el");
    return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
  }

  /** Returns the contents of a resource, or null if there is none. */
  public static byte @Nullable [] bytes(String resource) {
    try (InputStream in = BundledLisp.class.getClassLoader().getResourceAsStream(resource)) {
      return in == null ? null : readWhole(in);
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot read the bundled " + resource, failure);
    }
  }

  /** A resource knows its size, which spares the start a second copy of the image. */
  private static byte[] readWhole(InputStream in) throws IOException {
    byte[] bytes = new byte[in.available()];
    if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
      throw new IOException("It is not of the size that it claims");
    }
    return bytes;
  }
}
