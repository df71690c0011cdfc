package dev.wick.lisp.regex;

/** A condition on a position, which consumes nothing. */
enum Anchor {
  LINE_START,
  LINE_END,
  SUBJECT_START,
  SUBJECT_END,
  POINT,
  WORD_BOUNDARY,
  NOT_WORD_BOUNDARY,
  WORD_START,
  WORD_END,
  SYMBOL_START,
  SYMBOL_END;

  /**
   * Whether this holds at {@code at}, for a match that may consume nothing from {@code stop} on.
   */
  boolean holds(Window text, int at, int stop, Classifier classifier) {
    return switch (this) {
      case LINE_START -> at == text.start() || text.charAt(at - 1) == '\n';
      case LINE_END -> at == text.end() || text.charAt(at) == '\n';
      case SUBJECT_START -> at == text.start();
      case SUBJECT_END -> at == text.end();
      case POINT -> at == text.point();
      case WORD_BOUNDARY -> isWordBoundary(text, at, classifier);
      case NOT_WORD_BOUNDARY -> !isWordBoundary(text, at, classifier);
      case WORD_START ->
          at < stop && inWord(text, at, classifier) && isWordBoundary(text, at, classifier);
      case WORD_END -> inWord(text, at - 1, classifier) && isWordBoundary(text, at, classifier);
      case SYMBOL_START ->
          at < stop && inSymbol(text, at, classifier) && !inSymbol(text, at - 1, classifier);
      case SYMBOL_END -> inSymbol(text, at - 1, classifier) && !inSymbol(text, at, classifier);
    };
  }

  private static boolean isWordBoundary(Window text, int at, Classifier classifier) {
    if (at == text.start() || at == text.end()) {
      return true;
    }
    boolean before = inWord(text, at - 1, classifier);
    return before != inWord(text, at, classifier)
        || (before && classifier.splitsWord(text.charAt(at - 1), text.charAt(at)));
  }

  private static boolean inWord(Window text, int at, Classifier classifier) {
    return syntaxAt(text, at, classifier) == SyntaxClass.WORD;
  }

  private static boolean inSymbol(Window text, int at, Classifier classifier) {
    SyntaxClass syntax = syntaxAt(text, at, classifier);
    return syntax == SyntaxClass.WORD || syntax == SyntaxClass.SYMBOL;
  }

  private static SyntaxClass syntaxAt(Window text, int at, Classifier classifier) {
    return at < text.start() || at >= text.end()
        ? SyntaxClass.WHITESPACE
        : classifier.syntaxAt(at, text.charAt(at));
  }
}
