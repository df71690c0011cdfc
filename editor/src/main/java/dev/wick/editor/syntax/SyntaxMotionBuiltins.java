package dev.wick.editor.syntax;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Moving over characters by their syntax. */
final class SyntaxMotionBuiltins {
  private static final int NO_WORD_YET = -1;

  private SyntaxMotionBuiltins() {}

  @Builtin(
      name = "skip-syntax-forward",
      doc =
          """
      Move forward over characters whose class is in SYNTAX, but not past LIMIT.
      SYNTAX is a string of class letters; a leading ^ means all the others.
      Return the distance moved.""")
  static long skipSyntaxForward(
      Interpreter lisp,
      SyntaxTables tables,
      @Current Buffer buffer,
      LispString syntax,
      @Opt @Nullable Position limit) {
    return skip(Walker.forward(lisp, buffer, limit), tables.sourceOf(buffer), syntax);
  }

  @Builtin(
      name = "skip-syntax-backward",
      doc =
          """
      Move back over characters whose class is in SYNTAX, but not past LIMIT.
      SYNTAX is as for `skip-syntax-forward'.  Return the distance moved,
      which is zero or negative.""")
  static long skipSyntaxBackward(
      Interpreter lisp,
      SyntaxTables tables,
      @Current Buffer buffer,
      LispString syntax,
      @Opt @Nullable Position limit) {
    return skip(Walker.backward(lisp, buffer, limit), tables.sourceOf(buffer), syntax);
  }

  @Builtin(
      name = "syntax--pass-words",
      doc =
          """
      Move over COUNT words, backward if it is negative, whatever fields lie between.
      Return nil if the accessible portion ended first, else t.""")
  static boolean passWords(
      Interpreter lisp, SyntaxTables tables, @Current Buffer buffer, long count) {
    Walker walker =
        count < 0 ? Walker.backward(lisp, buffer, null) : Walker.forward(lisp, buffer, null);
    int wordClasses = bit(SyntaxClass.WORD);
    if (tables.wordsIncludeEscapes()) {
      wordClasses |= bit(SyntaxClass.ESCAPE) | bit(SyntaxClass.CHARACTER_QUOTE);
    }
    Classifier view = tables.sourceOf(buffer);
    boolean found = true;
    for (long left = Math.abs(count); left > 0 && found; left--) {
      found = passWord(walker, view, wordClasses);
    }
    walker.movePoint();
    return found;
  }

  private static boolean passWord(Walker walker, Classifier view, int wordClasses) {
    int passed = NO_WORD_YET;
    for (; walker.hasNext(); walker.advance()) {
      int next = walker.nextCharacter();
      boolean inWord = (wordClasses & bit(view.syntaxAt(walker.nextPosition(), next))) != 0;
      if (passed != NO_WORD_YET && (!inWord || changesScript(walker, view, passed, next))) {
        break;
      }
      passed = inWord ? next : NO_WORD_YET;
    }
    return passed != NO_WORD_YET;
  }

  private static boolean changesScript(Walker walker, Classifier view, int passed, int next) {
    return walker.goesForward() ? view.splitsWord(passed, next) : view.splitsWord(next, passed);
  }

  private static long skip(Walker walker, Classifier view, LispString letters) {
    int classes = classesIn(letters);
    while (facesOneOf(walker, view, classes)) {
      walker.advance();
    }
    return walker.movePoint();
  }

  private static boolean facesOneOf(Walker walker, Classifier view, int classes) {
    return walker.hasNext()
        && (classes & bit(view.syntaxAt(walker.nextPosition(), walker.nextCharacter()))) != 0;
  }

  /** The classes that {@code letters} names, one bit each. */
  private static int classesIn(LispString letters) {
    int classes = 0;
    for (int i = 0; i < letters.length(); i++) {
      SyntaxClass syntax = SyntaxClass.designatedBy(letters.charAt(i));
      classes |= syntax == null ? 0 : bit(syntax);
    }
    return letters.length() > 0 && letters.charAt(0) == '^' ? ~classes : classes;
  }

  private static int bit(SyntaxClass syntax) {
    return 1 << syntax.code();
  }
}
