package dev.wick.lisp.regex;

/** Parses what stands between {@code [} and {@code ]}. */
final class BracketParser {
  private static final String UNMATCHED = "Unmatched [ or [^";

  private BracketParser() {}

  /** Reads from just after the opening bracket to just after the closing one. */
  static CharSet parse(PatternReader in, CaseFolding folding) {
    CharSet.Builder set = new CharSet.Builder(folding);
    if (in.accept('^')) {
      set.negate();
    }
    do {
      if (!acceptClass(in, set)) {
        int first = in.next(UNMATCHED);
        boolean isRange = in.peek(1) != ']' && in.accept('-');
        set.add(first, isRange ? in.next(PatternReader.PREMATURE_END) : first);
      }
    } while (!in.accept(']'));
    return set.build();
  }

  private static boolean acceptClass(PatternReader in, CharSet.Builder set) {
    if (in.peek(0) != '[' || in.peek(1) != ':') {
      return false;
    }
    StringBuilder name = new StringBuilder();
    for (int i = 2; in.peek(i) != PatternReader.END; i++) {
      if (in.peek(i) == ':' && in.peek(i + 1) == ']') {
        set.addClass(name.toString());
        in.moveTo(in.position() + i + 2);
        return true;
      }
      name.append((char) Math.min(in.peek(i), Character.MAX_VALUE));
    }
    return false;
  }
}
