package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.window.Window;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;

/**
 * What the % codes of a mode line stand for.
 *
 * @param end the position after the window's last row
 */
record PercentCodes(Settings settings, Window window, int end) {
  /** Numbers are padded on the left, and everything else on the right. */
  static boolean isNumeric(int code) {
    return "lcCiI".indexOf(code) >= 0;
  }

  /** Returns the text of a code, which is empty for an unknown one. */
  String text(int code) {
    Buffer buffer = settings.buffer();
    return switch (code) {
      case '%' -> "%";
      case '-' -> "-".repeat(window.area().width());
      case 'b' -> buffer.name();
      case 'f' ->
          settings.value("buffer-file-name") instanceof LispString file ? file.toString() : "";
      case 'F' -> "F1";
      case '*' -> isReadOnly() ? "%" : isModified() ? "*" : "-";
      case '+' -> isModified() ? "*" : isReadOnly() ? "%" : "-";
      case '&' -> isModified() ? "*" : "-";
      case '@' -> "-";
      case 'n' -> buffer.isNarrowed() ? " Narrow" : "";
      case 'l' -> Integer.toString(line(buffer.point()) - line(buffer.pointMin()) + 1);
      case 'c' -> Integer.toString(column());
      case 'C' -> Integer.toString(column() + 1);
      case 'i' -> Integer.toString(buffer.pointMax() - buffer.pointMin());
      case 'I' -> abbreviated(buffer.pointMax() - buffer.pointMin());
      case 'p' -> place(start());
      case 'P' -> place(end);
      case '[', ']', 's', 'z', 'Z' -> fromLisp(code);
      default -> "";
    };
  }

  private String fromLisp(int code) {
    Interpreter lisp = settings.lisp();
    Object form = Lists.of(lisp.intern("mode-line--code"), (long) code);
    return lisp.call("mode-line--eval", form) instanceof LispString text ? text.toString() : "";
  }

  private boolean isReadOnly() {
    return settings.isOn("buffer-read-only");
  }

  private boolean isModified() {
    return settings.buffer().ticks().isModified();
  }

  private int line(int position) {
    return settings.buffer().text().lineOf(position - 1);
  }

  private int column() {
    Buffer buffer = settings.buffer();
    WindowOverlays overlays = new WindowOverlays(settings, window);
    Layout layout =
        new TruncatedLayout(new Adornments(settings, new BufferText(buffer), overlays), 1, 0);
    return layout.columnInRow(layout.cursor(buffer.point()));
  }

  private int start() {
    return window.isLive() ? window.view().start() : 1;
  }

  private String place(int position) {
    Buffer buffer = settings.buffer();
    boolean top = start() <= buffer.pointMin();
    if (end >= buffer.pointMax()) {
      return top ? "All" : "Bot";
    }
    if (position <= buffer.pointMin()) {
      return "Top";
    }
    long size = Math.max(buffer.pointMax() - buffer.pointMin(), 1);
    long percent = Math.min((100L * (position - buffer.pointMin()) + size - 1) / size, 99);
    return (percent < 10 ? " " : "") + percent + "%";
  }

  private static String abbreviated(int count) {
    if (count < 1000) {
      return Integer.toString(count);
    }
    int unit = 0;
    double scaled = count / 1000.0;
    for (; scaled >= 999.5; scaled /= 1000) {
      unit++;
    }
    long tenths = Math.round(scaled * 10);
    String number =
        tenths < 100 ? tenths / 10 + "." + tenths % 10 : Long.toString(Math.round(scaled));
    return number + "kMG".charAt(unit);
  }
}
