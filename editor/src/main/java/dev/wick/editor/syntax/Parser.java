package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries a {@link ParseState} forward through text, until a limit or a requested stop. */
final class Parser {
  /** The places at which a parse can be asked to stop. */
  enum Stop {
    BEFORE_EXPRESSION,
    INSIDE_COMMENT,
    AT_STRING_OR_COMMENT_EDGE
  }

  private final Source source;
  private final ParseState state;
  private final Set<Stop> stops;
  private final @Nullable Long targetDepth;
  private int position;
  private int limit;
  private int expressionStart = ParseState.NOWHERE;

  Parser(Source source, ParseState state, Set<Stop> stops, @Nullable Long targetDepth) {
    this.source = source;
    this.state = state;
    this.stops = stops;
    this.targetDepth = targetDepth;
  }

  /** Returns the position at which the parse stopped. */
  int parse(int from, int to) {
    position = from;
    limit = to;
    while (position < limit) {
      if (state.comment != null) {
        readComment(state.comment);
      } else if (state.terminator != ParseState.NO_STRING) {
        readString();
      } else if (state.escaped) {
        readSymbol();
      } else {
        readCode();
      }
    }
    return position;
  }

  private void readCode() {
    int code = source.codeAt(position);
    if (completesOpener(code)) {
      return;
    }
    boolean startsOpener =
        Codes.has(code, Codes.STARTS_OPENER)
            && position + 1 < limit
            && Codes.has(source.codeAt(position + 1), Codes.ENDS_OPENER);
    if (startsOpener || Codes.has(code, Codes.PREFIX)) {
      take(code);
      return;
    }
    switch (SyntaxClass.ofCode(code)) {
      case WORD, SYMBOL, ESCAPE, CHARACTER_QUOTE -> {
        if (beginExpression(code)) {
          state.escaped = Codes.escapes(code);
          readSymbol();
        }
      }
      case STRING_QUOTE, STRING_FENCE -> openString(code);
      case OPEN -> openList(code);
      case CLOSE -> closeList(code);
      default -> {
        take(code);
        Delimiter opener = Delimiter.single(code, SyntaxClass.COMMENT_START);
        if (opener != null) {
          openComment(opener);
        }
      }
    }
  }

  private void take(int code) {
    state.pending = code;
    position++;
  }

  /** Takes the first character of an expression, unless the parse is to stop before it. */
  private boolean beginExpression(int code) {
    if (stops.contains(Stop.BEFORE_EXPRESSION)) {
      limit = position;
      return false;
    }
    expressionStart = position;
    take(code);
    return true;
  }

  private void readSymbol() {
    while (position < limit) {
      int code = source.codeAt(position);
      if (!state.escaped && completesOpener(code)) {
        return;
      }
      if (!state.escaped && !Codes.continuesSymbol(code) && !Codes.escapes(code)) {
        break;
      }
      state.escaped = !state.escaped && Codes.escapes(code);
      take(code);
    }
    if (!state.escaped) {
      state.lastComplete = expressionStart;
    }
  }

  private void openList(int code) {
    if (beginExpression(code)) {
      state.openLists.add(expressionStart);
      expressionStart = ParseState.NOWHERE;
      state.lastComplete = ParseState.NOWHERE;
      changeDepth(1);
    }
  }

  private void closeList(int code) {
    take(code);
    if (!state.openLists.isEmpty()) {
      expressionStart = state.openLists.remove(state.openLists.size() - 1);
    }
    state.lastComplete = expressionStart;
    changeDepth(-1);
  }

  private void changeDepth(int change) {
    state.depth += change;
    state.leastDepth = Math.min(state.leastDepth, state.depth);
    if (targetDepth != null && targetDepth == state.depth) {
      limit = position;
    }
  }

  private void openString(int code) {
    if (beginExpression(code)) {
      state.start = expressionStart;
      state.terminator = source.terminatorFor(expressionStart);
      stopIfAsked(Stop.AT_STRING_OR_COMMENT_EDGE);
    }
  }

  private void readString() {
    int code = source.codeAt(position);
    boolean ends = !state.escaped && source.endsString(position, code, state.terminator);
    state.escaped = !state.escaped && Codes.escapes(code);
    take(code);
    if (ends) {
      state.terminator = ParseState.NO_STRING;
      state.lastComplete = expressionStart;
      stopIfAsked(Stop.AT_STRING_OR_COMMENT_EDGE);
    }
  }

  private boolean completesOpener(int code) {
    Delimiter opener = Delimiter.opener(state.pending, code);
    if (opener != null) {
      take(Codes.NONE);
      openComment(opener);
    }
    return opener != null;
  }

  private void openComment(Delimiter opener) {
    state.comment = new OpenComment(opener, 1);
    state.start = position - opener.length();
    stopIfAsked(Stop.INSIDE_COMMENT);
    stopIfAsked(Stop.AT_STRING_OR_COMMENT_EDGE);
  }

  private void readComment(OpenComment comment) {
    comment.pending = state.pending;
    position = comment.read(source, position, limit);
    state.pending = comment.pending;
    state.escaped = false;
    if (comment.isClosed()) {
      state.comment = null;
      stopIfAsked(Stop.AT_STRING_OR_COMMENT_EDGE);
    }
  }

  private void stopIfAsked(Stop stop) {
    if (stops.contains(stop)) {
      limit = position;
    }
  }
}
