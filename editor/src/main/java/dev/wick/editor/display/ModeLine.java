package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;

/** Turns a mode line construct into a string, once. {@link PercentCodes} fills in the % codes. */
final class ModeLine {
  /** Bounds the nesting of a construct, which may be circular. */
  private static final int DEEPEST = 100;

  /** Bounds the elements visited and any width asked for. */
  private static final int MOST = 5000;

  /** Whether Lisp in a construct may run. That in a variable not marked as risky may not. */
  private enum Trust {
    TRUSTED,
    UNTRUSTED
  }

  private final Interpreter lisp;
  private final Window window;
  private final Buffer buffer;
  private final PercentCodes codes;
  private final Notation notation;
  private int stepsLeft = MOST;

  /** Describes {@code buffer} as seen in {@code window}, whose last row ends at {@code end}. */
  ModeLine(Interpreter lisp, Window window, Buffer buffer, int end) {
    this.lisp = lisp;
    this.window = window;
    this.buffer = buffer;
    codes = new PercentCodes(new Settings(lisp, buffer), window, end);
    notation = new Settings(lisp, buffer).notation();
  }

  /** Formats with the window selected and the buffer current, for the Lisp in the construct. */
  LispString format(Object construct, Windows windows, Buffers buffers) {
    Window selected = windows.selected();
    Buffer current = buffers.current();
    Buffer shown = window.buffer();
    int point = shown.point();
    windows.select(window);
    buffers.setCurrent(buffer);
    try {
      LispStringBuilder out = new LispStringBuilder();
      add(out, construct, Trust.TRUSTED, 0);
      return out.build();
    } finally {
      if (selected != window && selected.isLive()) {
        windows.select(selected);
        shown.setPoint(point);
      }
      if (current.isLive()) {
        buffers.setCurrent(current);
      }
    }
  }

  private void add(LispStringBuilder out, Object construct, Trust trust, int depth) {
    if (depth > DEEPEST || --stepsLeft < 0) {
      return;
    }
    if (construct instanceof LispString template) {
      expand(out, template);
    } else if (construct instanceof Symbol variable) {
      addValue(out, variable, trust, depth);
    } else if (construct instanceof Cons list) {
      addList(out, list, trust, depth + 1);
    } else {
      out.append("*invalid*");
    }
  }

  private void addValue(LispStringBuilder out, Symbol variable, Trust trust, int depth) {
    Object value = variable.valueOrNil();
    if (value instanceof LispString literal) {
      out.append(literal);
    } else if (!value.equals(variable)) {
      boolean risky = lisp.get(variable, "risky-local-variable") != NIL;
      add(out, value, risky ? trust : Trust.UNTRUSTED, depth + 1);
    }
  }

  private void addList(LispStringBuilder out, Cons list, Trust trust, int depth) {
    if (Symbol.is(list.car, ":eval")) {
      if (trust == Trust.TRUSTED) {
        add(out, lisp.call("mode-line--eval", first(list.cdr)), trust, depth);
      }
    } else if (Symbol.is(list.car, ":propertize")) {
      int from = out.length();
      add(out, first(list.cdr), trust, depth);
      addProperties(out, from, rest(list.cdr));
    } else if (list.car instanceof Symbol condition) {
      add(out, first(condition.valueOrNil() != NIL ? list.cdr : rest(list.cdr)), trust, depth);
    } else if (list.car instanceof Long width) {
      LispStringBuilder field = new LispStringBuilder();
      add(field, list.cdr, trust, depth);
      addFitted(out, field.build(), (int) Math.max(-MOST, Math.min(width, MOST)));
    } else {
      for (Object rest = list; rest instanceof Cons cell && stepsLeft > 0; rest = cell.cdr) {
        add(out, cell.car, trust, depth);
      }
    }
  }

  /** Pads to a positive {@code width}, or cuts to a negative one. */
  private void addFitted(LispStringBuilder out, LispString field, int width) {
    int length = 0;
    int columns = 0;
    while (length < field.length()
        && (width >= 0 || columns + notation.width(field.charAt(length)) <= -width)) {
      columns += notation.width(field.charAt(length++));
    }
    out.append(field, 0, length).append(" ".repeat(Math.max(0, width - columns)));
  }

  private void expand(LispStringBuilder out, LispString template) {
    int at = 0;
    while (at < template.length()) {
      if (template.charAt(at) != '%') {
        out.append(template, at, ++at);
        continue;
      }
      int percent = at++;
      int width = 0;
      for (;
          at < template.length() && template.charAt(at) >= '0' && template.charAt(at) <= '9';
          at++) {
        width = Math.min(width * 10 + template.charAt(at) - '0', MOST);
      }
      if (at < template.length()) {
        int from = out.length();
        addCode(out, template.charAt(at++), width);
        addProperties(out, from, new StringText(template).propertiesAt(percent));
      }
    }
  }

  private void addCode(LispStringBuilder out, int code, int width) {
    if (code == 'M' || code == 'm') {
      LispStringBuilder field = new LispStringBuilder();
      add(
          field,
          lisp.intern(code == 'M' ? "global-mode-string" : "mode-name"),
          Trust.TRUSTED,
          DEEPEST / 2);
      addFitted(out, field.build(), width);
      return;
    }
    String text = codes.text(code);
    if (PercentCodes.isNumeric(code)) {
      out.append(" ".repeat(Math.max(0, width - text.length()))).append(text);
    } else {
      addFitted(out, LispString.of(text), width);
    }
  }

  /** Gives the text from {@code from} on the properties of {@code plist} that it lacks. */
  private void addProperties(LispStringBuilder out, int from, Object plist) {
    for (int at = from; at < out.length() && plist != NIL; ) {
      int end = Math.min(out.properties().runEnd(at), out.length());
      Object merged = out.properties().at(at);
      for (Object rest = plist; rest instanceof Cons key && --stepsLeft > 0; rest = rest(key.cdr)) {
        if (Plists.find(merged, key.car) == null) {
          merged = new Cons(key.car, new Cons(first(key.cdr), merged));
        }
      }
      out.properties().set(at, end, merged);
      at = end;
    }
  }

  private static Object first(Object list) {
    return list instanceof Cons cell ? cell.car : NIL;
  }

  private static Object rest(Object list) {
    return list instanceof Cons cell ? cell.cdr : NIL;
  }
}
