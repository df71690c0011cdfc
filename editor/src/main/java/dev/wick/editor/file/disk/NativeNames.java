package dev.wick.editor.file.disk;

import dev.wick.editor.coding.Decoder;
import dev.wick.editor.text.Utf8;
import dev.wick.lisp.value.Chars;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Converts between file names and paths, whatever the locale and whatever the bytes.
 *
 * <p>A name is UTF-8, in which an invalid byte is a lone surrogate as {@link Chars} describes. Java
 * keeps a path's bytes only when they come from a URI or from the system, so other names than plain
 * ASCII ones travel as URIs.
 */
public final class NativeNames {
  private NativeNames() {}

  /** Returns the path for a name, absolute or not, that holds no NUL. */
  public static Path toPath(String name) {
    if (isAscii(name)) {
      return Path.of(name);
    }
    StringBuilder uri = new StringBuilder("file:///");
    for (byte unit : toBytes(name)) {
      if (unit != '/') {
        uri.append('%')
            .append(Character.forDigit((unit >> 4) & 0xF, 16))
            .append(Character.forDigit(unit & 0xF, 16));
      } else if (uri.charAt(uri.length() - 1) != '/') {
        uri.append('/');
      }
    }
    Path path = Path.of(URI.create(uri.toString()));
    return name.startsWith("/") ? path : path.subpath(0, path.getNameCount());
  }

  /** Returns the name for a path, absolute or not. */
  public static String toName(Path path) {
    String shown = path.toString();
    if (isAscii(shown)) {
      return shown;
    }
    String escaped = Path.of("/").resolve(path).toUri().getRawPath();
    // The URI of a folder gains a slash.
    int end = escaped.length() - (escaped.endsWith("/") && !shown.endsWith("/") ? 1 : 0);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = path.isAbsolute() ? 0 : 1; i < end; ) {
      boolean isEscape = escaped.charAt(i) == '%';
      bytes.write(isEscape ? Integer.parseInt(escaped, i + 1, i + 3, 16) : escaped.charAt(i));
      i += isEscape ? 3 : 1;
    }
    return fromBytes(bytes.toByteArray());
  }

  /** Returns the bytes that the system knows a name by. */
  public static byte[] toBytes(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] sequence = new byte[Utf8.MAX_WIDTH];
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int character = Chars.fromJava(name.codePointAt(i));
      if (Chars.isRawByte(character)) {
        bytes.write(character);
      } else {
        bytes.write(sequence, 0, Utf8.encode(character, sequence, 0));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns the name that {@code bytes} spell. */
  public static String fromBytes(byte[] bytes) {
    String ascii = new String(bytes, StandardCharsets.US_ASCII);
    if (ascii.indexOf('\uFFFD') < 0) {
      return ascii;
    }
    StringBuilder name = new StringBuilder();
    for (int character : Decoder.utf8Characters(bytes)) {
      name.appendCodePoint(Chars.toJava(character));
    }
    return name.toString();
  }

  /** Tells whether Java hands {@code name} to the system unharmed, whatever the locale. */
  public static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
