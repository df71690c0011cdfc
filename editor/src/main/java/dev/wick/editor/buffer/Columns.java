package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.screen.CharWidths;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;

/** Measures text in screen columns, by the settings of the current buffer. */
final class Columns {
  private static final int DEFAULT_TAB_WIDTH = 8;
  private static final int MAX_TAB_WIDTH = 1000;
  private static final int CARET_WIDTH = 2;
  private static final int OCTAL_WIDTH = 4;

  /** A place on a line and its column. */
  record Stop(int position, long column) {}

  private final Interpreter lisp;
  private final PropertyRules rules;
  private final Symbol tabWidth;
  private final Symbol controlArrow;
  private final Symbol display;

  Columns(Interpreter lisp, PropertyRules rules) {
    this.lisp = lisp;
    this.rules = rules;
    tabWidth = lisp.intern("tab-width");
    controlArrow = lisp.intern("ctl-arrow");
    display = lisp.intern("display");
  }

  /** The distance between tab stops. An unusable {@code tab-width} gives 8. */
  int tabWidth() {
    return tabWidth.valueOrNil() instanceof Long width && width > 0 && width <= MAX_TAB_WIDTH
        ? width.intValue()
        : DEFAULT_TAB_WIDTH;
  }

  boolean indentsWithTabs() {
    return lisp.isOn("indent-tabs-mode");
  }

  /** The column of an accessible position. */
  long columnAt(Buffer buffer, int position) {
    return scan(buffer, new Span(buffer.lineStart(position), position), Long.MAX_VALUE).column();
  }

  /** Walks from the start of a line until it reaches the goal or the end of the span. */
  Stop scan(Buffer buffer, Span line, long goal) {
    int position = line.start();
    long column = 0;
    while (position < line.end()) {
      int runEnd = buffer.nextBoundary(position, line.end());
      if (rules.isInvisible(buffer, position)) {
        position = runEnd;
      } else if (column >= goal) {
        break;
      } else if (buffer.charPropertyAt(position, display) instanceof Cons spec && isSpace(spec)) {
        column = afterSpace(column, spec);
        position = endOfDisplayed(buffer, spec, new Span(runEnd, line.end()));
      } else {
        Stop stop = scanRun(buffer, new Stop(position, column), runEnd, goal);
        position = stop.position();
        column = stop.column();
      }
    }
    return new Stop(position, column);
  }

  /** Walks over characters that are shown as themselves, skipping what was measured before. */
  private Stop scanRun(Buffer buffer, Stop start, int end, long goal) {
    if (end - start.position() <= ColumnTrails.STRIDE) {
      return walk(buffer, start, end, goal);
    }
    ColumnTrails.Trail trail =
        buffer.contents().columnTrails().from(start, tabWidth(), advance(0, 0, 1));
    Stop stop = trail.lastBefore(end, goal);
    while (stop.position() < end && stop.column() < goal) {
      stop =
          walk(
              buffer,
              stop,
              stop.position() + Math.min(ColumnTrails.STRIDE, end - stop.position()),
              goal);
      trail.offer(stop);
    }
    return stop;
  }

  private Stop walk(Buffer buffer, Stop start, int end, long goal) {
    lisp.checkQuit();
    int tab = tabWidth();
    int position = start.position();
    long column = start.column();
    for (; position < end && column < goal; position++) {
      column = advance(column, buffer.charAt(position), tab);
    }
    return new Stop(position, column);
  }

  /** The column of the first character on the line that is neither a space nor a tab. */
  long indentation(Buffer buffer, int lineStart) {
    int tab = tabWidth();
    boolean plain = buffer.isPlain();
    long column = 0;
    for (int position = lineStart; position < buffer.pointMax(); position++) {
      int character = buffer.charAt(position);
      if (plain || !rules.isInvisible(buffer, position)) {
        if (character != ' ' && character != '\t') {
          break;
        }
        column = advance(column, character, tab);
      }
    }
    return column;
  }

  /** Whether a display property is a stretch of space with a plain width or column. */
  private boolean isSpace(Cons spec) {
    return Symbol.is(spec.car, "space")
        && (sizeIn(spec, ":width") >= 0 || sizeIn(spec, ":align-to") >= 0);
  }

  private long afterSpace(long column, Cons spec) {
    long width = sizeIn(spec, ":width");
    return width >= 0 ? column + width : Math.max(column, sizeIn(spec, ":align-to"));
  }

  private long sizeIn(Cons spec, String keyword) {
    return Plists.get(spec.cdr, lisp.intern(keyword)) instanceof Number size
        ? Math.round(size.doubleValue())
        : -1;
  }

  private int endOfDisplayed(Buffer buffer, Cons shown, Span rest) {
    int end = rest.start();
    while (end < rest.end() && buffer.charPropertyAt(end, display) == shown) {
      end++;
    }
    return end;
  }

  private long advance(long column, int character, int tab) {
    if (character >= ' ' && character <= '~') {
      return column + 1;
    }
    if (character == '\t') {
      return column + tab - column % tab;
    }
    if (character < 0x80) {
      return column + (controlArrow.valueOrNil() == NIL ? OCTAL_WIDTH : CARET_WIDTH);
    }
    boolean escaped = character < 0xA0 || Chars.isRawByte(character);
    if (escaped) {
      return column + OCTAL_WIDTH;
    }
    return column + (character > Character.MAX_CODE_POINT ? 1 : CharWidths.width(character));
  }
}
