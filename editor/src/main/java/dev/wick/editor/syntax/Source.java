package dev.wick.editor.syntax;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import org.jspecify.annotations.Nullable;

/**
 * The accessible text of a buffer as a scanner sees it. Reading a character first lets the major
 * mode put its syntax properties on it, and heeds C-g.
 */
final class Source implements Classifier {
  private static final int READS_BETWEEN_CHECKS = 1 << 16;

  final int start;
  final int end;

  private final Interpreter lisp;
  private final SyntaxTables tables;
  private final Buffer buffer;
  private SyntaxView view;
  private int propertizedEnd;
  private int readsBeforeCheck = READS_BETWEEN_CHECKS;

  Source(Interpreter lisp, SyntaxTables tables, Buffer buffer) {
    this.lisp = lisp;
    this.tables = tables;
    this.buffer = buffer;
    start = buffer.pointMin();
    end = buffer.pointMax();
    view = tables.viewOf(buffer);
    propertizedEnd = tables.propertizedEnd();
  }

  int charAt(int position) {
    return buffer.charAt(position);
  }

  /** The raw code of the character at {@code position}; {@link Codes#NONE} outside the text. */
  int codeAt(int position) {
    return position < start || position >= end ? Codes.NONE : codeOf(position, charAt(position));
  }

  @Override
  public SyntaxClass syntaxAt(int position, int character) {
    return SyntaxClass.ofCode(codeOf(position, character));
  }

  private int codeOf(int position, int character) {
    if (--readsBeforeCheck < 0 || position >= propertizedEnd) {
      prepare(position);
    }
    return view.entryAt(position, character) instanceof Cons entry && entry.car instanceof Long code
        ? code.intValue()
        : Codes.NONE;
  }

  private void prepare(int position) {
    readsBeforeCheck = READS_BETWEEN_CHECKS;
    lisp.checkQuit();
    if (position >= propertizedEnd) {
      call("syntax--propertize-ahead", position);
      int reached = tables.propertizedEnd();
      propertizedEnd = reached > position ? reached : Integer.MAX_VALUE;
    }
  }

  /** Tells whether an odd number of escape characters comes before {@code position}. */
  boolean isEscaped(int position) {
    int first = position;
    while (Codes.escapes(codeAt(first - 1))) {
      first--;
    }
    return (position - first) % 2 == 1;
  }

  /** The comment opener that starts at {@code position} with the character of {@code code}. */
  @Nullable Delimiter openerAt(int position, int code) {
    Delimiter pair =
        Codes.has(code, Codes.STARTS_OPENER) ? Delimiter.opener(code, codeAt(position + 1)) : null;
    return pair != null ? pair : Delimiter.single(code, SyntaxClass.COMMENT_START);
  }

  /** The comment closer that ends with the character of {@code code} at {@code position}. */
  @Nullable Delimiter closerEndingAt(int position, int code) {
    Delimiter pair =
        Codes.has(code, Codes.ENDS_CLOSER) ? Delimiter.closer(codeAt(position - 1), code) : null;
    return pair != null ? pair : Delimiter.single(code, SyntaxClass.COMMENT_END);
  }

  /** What must end the string that starts at {@code position}: a character or a fence. */
  int terminatorFor(int position) {
    return Codes.is(codeAt(position), SyntaxClass.STRING_FENCE)
        ? ParseState.FENCE
        : charAt(position);
  }

  boolean endsString(int position, int code, int terminator) {
    return terminator == ParseState.FENCE
        ? Codes.is(code, SyntaxClass.STRING_FENCE)
        : Codes.is(code, SyntaxClass.STRING_QUOTE) && charAt(position) == terminator;
  }

  /** The state that parsing from the start of the text reaches at {@code position}. */
  ParseState stateAt(int position) {
    return ParseState.fromLisp(call("syntax--state-at", position));
  }

  boolean skipsComments() {
    return lisp.isOn("parse-sexp-ignore-comments");
  }

  boolean escapesWorkInComments() {
    return lisp.isOn("comment-end-can-be-escaped");
  }

  private Object call(String function, int position) {
    int size = buffer.size();
    Object result = lisp.call(function, (long) position);
    if (buffer.size() != size) {
      throw Errors.error("The syntax-propertize-function changed the text of the buffer");
    }
    view = tables.viewOf(buffer);
    return result;
  }
}
