package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.screen.Colors;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** The screen, the echo area and the mode line as Lisp reaches them. */
final class DisplayBuiltins {
  private DisplayBuiltins() {}

  @Builtin(
      name = "display--update",
      doc = "Paint the screen now, and return t unless that is inhibited.")
  static boolean update(Redisplay redisplay) {
    return redisplay.redisplay();
  }

  @Builtin(
      name = "redraw-display",
      doc = "Make the next redisplay clear the screen and paint all of it.",
      interactive = "")
  static void redrawDisplay(Redisplay redisplay) {
    redisplay.screen().invalidate();
  }

  @Builtin(name = "display--bell", doc = "Ring the terminal's bell.")
  static void bell(Redisplay redisplay) {
    redisplay.screen().bell();
  }

  @Builtin(name = "display--report-mouse", doc = "Have the terminal report the mouse if WANTED.")
  static void reportMouse(Redisplay redisplay, boolean wanted) {
    redisplay.screen().reportMouse(wanted);
  }

  @Builtin(name = "display--copy", doc = "Send the unibyte string BYTES to the system clipboard.")
  static void copy(Redisplay redisplay, LispString bytes) {
    byte[] text = new byte[bytes.length()];
    for (int at = 0; at < text.length; at++) {
      text[at] = (byte) bytes.get(at);
    }
    redisplay.screen().copyToClipboard(text);
  }

  @Builtin(name = "display--flash", doc = "Invert the echo area until the next redisplay.")
  static void flash(Redisplay redisplay) {
    redisplay.flash();
  }

  @Builtin(
      name = "display--suspend",
      doc = "Hand the terminal to the shell until the editor is resumed.")
  static void suspend(Redisplay redisplay) {
    redisplay.screen().suspend();
  }

  @Builtin(name = "display--color-count", doc = "Return the number of colours that the screen has.")
  static int colorCount(Redisplay redisplay) {
    return redisplay.screen().colorDepth().count();
  }

  @Builtin(
      name = "display--color-rgb",
      doc = "Return the colour called NAME as the integer #xRRGGBB, or nil.")
  static Object colorRgb(String name) {
    int color = ColorNames.parse(name);
    return color == ColorNames.UNKNOWN || color == Colors.DEFAULT
        ? NIL
        : Long.valueOf(Colors.toRgb(color));
  }

  @Builtin(name = "current-message", doc = "Return the message in the echo area, or nil.")
  static @Nullable LispString currentMessage(EchoArea echoArea) {
    LispString message = echoArea.current();
    return message == null ? null : message.substring(0, message.length());
  }

  @Builtin(
      name = "display--echo",
      doc = "Put TEXT in the echo area without logging it.  Nil clears it.")
  static void echo(EchoArea echoArea, @Nullable LispString text) {
    if (text == null) {
      echoArea.clear();
    } else {
      echoArea.show(text);
    }
  }

  @Builtin(
      name = "mode-line--format",
      doc = "Return the text of the mode line CONSTRUCT for BUFFER in WINDOW.")
  static LispString format(
      Interpreter lisp,
      Windows windows,
      Buffers buffers,
      Object construct,
      Object window,
      Buffer buffer) {
    Window live = windows.live(window);
    int end = new Viewport(lisp, windows, live).end();
    return new ModeLine(lisp, live, buffer, end).format(construct, windows, buffers);
  }
}
