package dev.wick.lisp.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
    try (InputStream in = open(resource)) {
      return in == null ? null : readWhole(in);
    } catch (IOException failure) {
      throw new UncheckedIOException("Cannot read the bundled " + resource, failure);
    }
  }

  /** Does the slow part of a first {@link #bytes}, for a thread that has nothing else to do. */
  public static void openJar() {
    bytes(FOLDER);
  }

  /** A class loader searches the JDK first, so it is asked only for what other modules hold. */
  private static @Nullable InputStream open(String resource) throws IOException {
    InputStream nearby = BundledLisp.class.getModule().getResourceAsStream(resource);
    return nearby != null
        ? nearby
        : BundledLisp.class.getClassLoader().getResourceAsStream(resource);
  }

  /** A jar tells an entry's size, which spares the start a second copy. Other streams may not. */
  private static byte[] readWhole(InputStream in) throws IOException {
    byte[] head = new byte[in.available()];
    int count = in.readNBytes(head, 0, head.length);
    byte[] rest = in.readAllBytes();
    if (count == head.length && rest.length == 0) {
      return head;
    }
    byte[] whole = Arrays.copyOf(head, count + rest.length);
    System.arraycopy(rest, 0, whole, count, rest.length);
    return whole;
  }
}
