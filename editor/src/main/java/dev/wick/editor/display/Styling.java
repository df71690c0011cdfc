package dev.wick.editor.display;

import dev.wick.editor.screen.Styles;

/** Says how each position of a text looks. Measuring uses {@link #NONE} and skips that work. */
interface Styling {
  /** A bit that {@link Styles} leaves free: a newline's look carries on to the window's edge. */
  long EXTEND = 1 << 6;

  Styling NONE =
      new Styling() {
        @Override
        public long base() {
          return Styles.PLAIN;
        }

        @Override
        public long at(int position) {
          return Styles.PLAIN;
        }

        @Override
        public long escapeAt(int position) {
          return Styles.PLAIN;
        }
      };

  /** Returns the look of cells that show no text. */
  long base();

  /** Returns the look of the character at {@code position}. */
  long at(int position);

  /** Returns the look of an escape such as ^[ that stands for the character at {@code position}. */
  long escapeAt(int position);
}
