package dev.wick.editor.buffer;

/** How inserted text treats its surroundings. */
enum Insertion {
  /** Markers go by their insertion type, and the text has only its own properties. */
  PLAIN,
  /** The text also takes the sticky properties of its neighbours. */
  INHERIT,
  /** Every marker at the place ends up after the text. */
  BEFORE_MARKERS,
  /** Both of the above. */
  BEFORE_MARKERS_AND_INHERIT;

  boolean inherits() {
    return this == INHERIT || this == BEFORE_MARKERS_AND_INHERIT;
  }

  boolean pushesMarkers() {
    return this == BEFORE_MARKERS || this == BEFORE_MARKERS_AND_INHERIT;
  }
}
