package dev.wick.editor.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import dev.wick.editor.screen.Colors;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;

/** Lanterna's terminal for output only, with the few sequences that it lacks. */
final class AnsiOutput extends ANSITerminal {
  private static final int BUFFER_BYTES = 1 << 15;

  /** Where the codes for each side's colours start. */
  private static final int FOREGROUND = 30;

  private static final int BACKGROUND = 40;

  private TerminalSize size = TerminalSize.ONE;

  AnsiOutput(OutputStream device) {
    super(InputStream.nullInputStream(), new BufferedOutputStream(device, BUFFER_BYTES), UTF_8);
  }

  /** Lanterna's own way to find the size waits for a reply that this class never reads. */
  @Override
  protected TerminalSize findTerminalSize() {
    return size;
  }

  /** Lanterna's own way encodes each half of a surrogate pair apart. */
  @Override
  public void putString(String text) throws IOException {
    writeToTerminal(text.getBytes(UTF_8));
  }

  /** Blanks the screen, which from now on has {@code newSize}. */
  void startAfresh(Size newSize) throws IOException {
    size = new TerminalSize(newSize.columns(), newSize.rows());
    resetColorAndSGR();
    clearScreen();
  }

  /**
   * Switches to the alternate screen, with bracketed paste on. Automatic wrapping goes off, so that
   * a character that is wider than expected cannot spill into the next row.
   */
  void takeOver() throws IOException {
    putString("\033[?2004h\033[?7l");
    enterPrivateMode();
  }

  /** Undoes {@link #takeOver}. */
  void handBack() throws IOException {
    // On a terminal without an alternate screen the shell's prompt goes where the cursor is.
    setCursorPosition(0, size.getRows() - 1);
    resetColorAndSGR();
    eraseToEndOfRow();
    putString("\033[?7h\033[?2004l");
    exitPrivateMode();
  }

  /** Switches reports of presses, releases and drags, in the form that has no column limit. */
  void reportMouse(boolean wanted) throws IOException {
    putString(wanted ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l");
    flush();
  }

  void copyToClipboard(byte[] text) throws IOException {
    putString("\033]52;c;" + Base64.getEncoder().encodeToString(text) + "\007");
    flush();
  }

  void eraseToEndOfRow() throws IOException {
    putString("\033[K");
  }

  /** Makes what follows look like {@code style}, whose colours the terminal must have. */
  void setStyle(long style) throws IOException {
    resetColorAndSGR();
    enableIf(style, Styles.BOLD, SGR.BOLD);
    enableIf(style, Styles.ITALIC, SGR.ITALIC);
    enableIf(style, Styles.UNDERLINE, SGR.UNDERLINE);
    enableIf(style, Styles.INVERSE, SGR.REVERSE);
    enableIf(style, Styles.STRIKE_THROUGH, SGR.CROSSED_OUT);
    if (Styles.has(style, Styles.FAINT)) {
      putString("\033[2m");
    }
    if (Styles.foreground(style) != Colors.DEFAULT) {
      setColor(FOREGROUND, Styles.foreground(style));
    }
    if (Styles.background(style) != Colors.DEFAULT) {
      setColor(BACKGROUND, Styles.background(style));
    }
  }

  private void enableIf(long style, long attribute, SGR rendition) throws IOException {
    if (Styles.has(style, attribute)) {
      enableSGR(rendition);
    }
  }

  /** Lanterna's colours are built with String.format, whose first use costs 40 ms. */
  private void setColor(int side, int color) throws IOException {
    putString("\033[" + colorCode(side, color) + "m");
  }

  /** The first sixteen palette entries have short codes, which every colour terminal knows. */
  private static String colorCode(int side, int color) {
    if (!Colors.isIndexed(color)) {
      int rgb = Colors.toRgb(color);
      return (side + 8) + ";2;" + (rgb >> 16) + ";" + ((rgb >> 8) & 0xFF) + ";" + (rgb & 0xFF);
    }
    int index = Colors.index(color);
    if (index >= 16) {
      return (side + 8) + ";5;" + index;
    }
    return Integer.toString(index < 8 ? side + index : side + 60 + index - 8);
  }
}
