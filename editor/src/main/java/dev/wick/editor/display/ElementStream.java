package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.screen.CharWidths;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into display elements, the units that a row holds whole or not at all. The stream
 * stands on one element at a time, so that laying out allocates nothing for ordinary text.
 *
 * <p>Whatever hides, replaces or adds to the text comes in through {@link #read}. Layout and motion
 * see only elements, and name them by {@link Places}.
 */
final class ElementStream {
  /** What an element is. */
  enum Kind {
    /** A character with the marks that share its cells. */
    CLUSTER,
    /** ASCII that stands for a character that must not reach the terminal. */
    ESCAPE,
    /** A tab or a stretch of space. */
    TAB,
    /** Concealed text, which takes no cells. */
    GAP,
    NEWLINE,
    END_OF_TEXT
  }

  static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Bounds the work for one cell. Further marks start a cell of their own. */
  private static final int LONGEST_CLUSTER = 32;

  private static final int FIRST_MARK = 0x300;

  private final Adornments adornments;
  private final DisplayText text;
  private final Notation notation;
  private final int textEnd;
  private Kind kind = Kind.END_OF_TEXT;
  private long place;
  private long next;
  private @Nullable Adornment source;
  private Object stretch = NIL;
  private int character;
  private String extra = "";

  ElementStream(Adornments adornments) {
    this.adornments = adornments;
    text = adornments.text;
    notation = adornments.settings.notation();
    textEnd = text.end();
  }

  /**
   * Moves to the element at {@code start}. A cluster takes no marks from position {@code limit}.
   */
  void read(long start, int limit) {
    place = start;
    extra = "";
    stretch = NIL;
    source = null;
    int position = position();
    int index = Places.index(start);
    Adornment adornment = adornments.at(position);
    if (adornment != null && index < adornment.text().end()) {
      source = adornment;
      int end = index < adornment.standIn() ? adornment.standIn() : adornment.text().end();
      next = Places.of(position) + readCharacter(adornment.text(), index, end);
      Object spec = adornment.text().propertyAt(index, adornments.display);
      if (DisplaySpecs.isSpace(spec)) {
        kind = Kind.TAB;
        stretch = spec;
      }
    } else if (adornment != null && adornment.resume() > position) {
      kind = Kind.GAP;
      next = Places.of(adornment.resume());
    } else if (position >= textEnd) {
      kind = Kind.END_OF_TEXT;
      next = start;
    } else {
      next = Places.of(readCharacter(text, position, Math.min(limit, textEnd)));
    }
  }

  private int readCharacter(DisplayText from, int at, int limit) {
    character = from.charAt(at);
    if (CharWidths.isPrintable(character)) {
      kind = Kind.CLUSTER;
      return readMarks(from, at + 1, (int) Math.min(limit, (long) at + LONGEST_CLUSTER));
    }
    if (character == '\n') {
      kind = Kind.NEWLINE;
    } else if (character == '\t') {
      kind = Kind.TAB;
    } else {
      kind = Kind.ESCAPE;
      extra = notation.escape(character);
    }
    return at + 1;
  }

  private int readMarks(DisplayText from, int first, int limit) {
    int last = character;
    if (CharWidths.width(character) == 0) {
      // A mark with nothing to sit on gets a cell, so that it can be seen and reached.
      extra = Character.toString(character);
      character = ' ';
    }
    int at = first;
    for (; at < limit; at++) {
      int following = from.charAt(at);
      if (following < FIRST_MARK
          || !CharWidths.extendsCluster(character, last, following)
          || (source == null && adornments.at(at) != null)) {
        break;
      }
      extra += Character.toString(following);
      last = following;
    }
    return at;
  }

  Kind kind() {
    return kind;
  }

  boolean endsLine() {
    return kind == Kind.NEWLINE || kind == Kind.END_OF_TEXT;
  }

  boolean isBlank() {
    return kind == Kind.TAB || (kind == Kind.CLUSTER && character == ' ' && extra.isEmpty());
  }

  long place() {
    return place;
  }

  int position() {
    return Places.position(place);
  }

  /** Returns the adornment that the element is part of, or null if it is of the text itself. */
  @Nullable Adornment source() {
    return source;
  }

  /** Returns the place of the following element. */
  long next() {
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
      case TAB ->
          stretch != NIL
              ? DisplaySpecs.spaceWidth(stretch, column)
              : notation.tabWidth() - column % notation.tabWidth();
      case GAP, NEWLINE, END_OF_TEXT -> 0;
    };
  }
}
