package dev.wick.editor.display;

import dev.wick.editor.screen.CharWidths;

/**
 * Cuts a text into display elements, the units that a row holds whole or not at all. The stream
 * stands on one element at a time, so that laying out allocates nothing for ordinary text.
 *
 * <p>Whatever hides, replaces or adds to the text belongs in {@link #read}. Layout and motion see
 * only elements.
 */
final class ElementStream {
  /** What an element is. */
  enum Kind {
    /** A character with the marks that share its cells. */
    CLUSTER,
    /** ASCII that stands for a character that must not reach the terminal. */
    ESCAPE,
    TAB,
    NEWLINE,
    END_OF_TEXT
  }

  /** Bounds the work for one cell. Further marks start a cell of their own. */
  private static final int LONGEST_CLUSTER = 32;

  private static final int FIRST_MARK = 0x300;

  private final DisplayText text;
  private final Notation notation;
  private final int textEnd;
  private Kind kind = Kind.END_OF_TEXT;
  private int position;
  private int next;
  private int character;
  private String extra = "";

  ElementStream(DisplayText text, Notation notation) {
    this.text = text;
    this.notation = notation;
    textEnd = text.end();
  }

  /** Moves to the element at {@code start}. A cluster takes no marks from {@code limit} on. */
  void read(int start, int limit) {
    position = start;
    extra = "";
    if (start >= textEnd) {
      kind = Kind.END_OF_TEXT;
      next = start;
      return;
    }
    character = text.charAt(start);
    next = start + 1;
    if (CharWidths.isPrintable(character)) {
      kind = Kind.CLUSTER;
      readMarks(Math.min(limit, textEnd));
    } else if (character == '\n') {
      kind = Kind.NEWLINE;
    } else if (character == '\t') {
      kind = Kind.TAB;
    } else {
      kind = Kind.ESCAPE;
      extra = notation.escape(character);
    }
  }

  private void readMarks(int limit) {
    int last = character;
    if (CharWidths.width(character) == 0) {
      // A mark with nothing to sit on gets a cell, so that it can be seen and reached.
      extra = Character.toString(character);
      character = ' ';
    }
    while (next < limit && next - position < LONGEST_CLUSTER) {
      int following = text.charAt(next);
      if (following < FIRST_MARK || !CharWidths.extendsCluster(character, last, following)) {
        return;
      }
      extra += Character.toString(following);
      last = following;
      next++;
    }
  }

  Kind kind() {
    return kind;
  }

  boolean endsLine() {
    return kind == Kind.NEWLINE || kind == Kind.END_OF_TEXT;
  }

  int position() {
    return position;
  }

  /** Returns where the following element starts. */
  int next() {
    return next;
  }

  /** Returns the first character of a cluster. */
  int character() {
    return character;
  }

  /** Returns the marks of a cluster, or the text of an escape. */
  String extra() {
    return extra;
  }

  /** Returns the cells that the element takes when it starts at {@code column}. */
  int widthAt(int column) {
    return switch (kind) {
      case CLUSTER -> CharWidths.width(character);
      case ESCAPE -> extra.length();
      case TAB -> notation.tabWidth() - column % notation.tabWidth();
      case NEWLINE, END_OF_TEXT -> 0;
    };
  }
}
