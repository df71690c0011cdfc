package dev.wick.editor.display;

import dev.wick.editor.screen.Styles;

/** Says how each element of a text looks. Measuring uses {@link #NONE} and skips that work. */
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
        public long of(ElementStream element) {
          return Styles.PLAIN;
        }

        @Override
        public long after(ElementStream newline) {
          return Styles.PLAIN;
        }
      };

  /** Returns the look of cells that show no text. */
  long base();

  /** Returns the look of the element on which the stream stands. */
  long of(ElementStream element);

  /** Returns the look of the cells between a newline and the window's edge. */
  long after(ElementStream newline);
}
