package dev.wick.editor.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wick.editor.screen.Colors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Reads the ways in which Lisp names a colour. */
final class ColorNames {
  /** The answer for a string that names no colour. */
  static final int UNKNOWN = -1;

  private static final List<String> PALETTE =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
  private static final String BRIGHT = "bright";
  private static final String NUMBERED = "color-";

  private ColorNames() {}

  /** Returns the colour as {@link Colors} packs it, or {@link #UNKNOWN}. */
  static int parse(String written) {
    String name = written.replace(" ", "").toLowerCase(Locale.ROOT);
    if (name.equals("unspecified-fg") || name.equals("unspecified-bg")) {
      return Colors.DEFAULT;
    }
    if (name.startsWith("#")) {
      return hexadecimal(name.substring(1));
    }
    if (name.startsWith(NUMBERED)) {
      int index = number(name.substring(NUMBERED.length()), 10);
      return index >= 0 && index <= 255 ? Colors.indexed(index) : UNKNOWN;
    }
    boolean bright = name.startsWith(BRIGHT);
    int index = PALETTE.indexOf(bright ? name.substring(BRIGHT.length()) : name);
    return index >= 0 ? Colors.indexed(index + (bright ? PALETTE.size() : 0)) : X11.find(name);
  }

  /** Reads one to four digits for each of red, green and blue. */
  private static int hexadecimal(String digits) {
    int length = digits.length() / 3;
    if (digits.length() % 3 != 0) {
      return UNKNOWN;
    }
    int rgb = 0;
    for (int part = 0; part < 3; part++) {
      int value = number(digits.substring(part * length, (part + 1) * length), 16);
      if (value == UNKNOWN) {
        return UNKNOWN;
      }
      rgb = (rgb << 8) | (length == 1 ? value * 0x11 : value >> (4 * (length - 2)));
    }
    return Colors.rgb(rgb);
  }

  private static int number(String digits, int radix) {
    if (digits.isEmpty() || digits.length() > 4) {
      return UNKNOWN;
    }
    int value = 0;
    for (int at = 0; at < digits.length(); at++) {
      int digit = Character.digit(digits.charAt(at), radix);
      if (digit < 0) {
        return UNKNOWN;
      }
      value = value * radix + digit;
    }
    return value;
  }

  /** The long list of names, read only when a face uses one of them. */
  private static final class X11 {
    private static final String RESOURCE = "colors.txt";
    private static final String TABLE = read();

    static int find(String name) {
      int line = TABLE.indexOf("\n" + name + " ");
      int value = line + name.length() + 2;
      return line < 0 ? UNKNOWN : hexadecimal(TABLE.substring(value, value + 6));
    }

    private static String read() {
      try (InputStream in = ColorNames.class.getResourceAsStream(RESOURCE)) {
        if (in == null) {
          throw new IllegalStateException("The jar lacks " + RESOURCE);
        }
        return new String(in.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + RESOURCE, e);
      }
    }
  }
}
