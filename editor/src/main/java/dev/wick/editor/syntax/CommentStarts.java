package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/**
 * Finds where a comment starts, given its closer. Reading backward settles the plain cases without
 * regard to distant text. Where quotes or other comments leave a doubt, a forward parse decides.
 */
final class CommentStarts {
  static final int NOT_FOUND = -1;

  private final Source source;
  private final Delimiter closer;
  private final int closerStart;
  private int openQuote = ParseState.NO_STRING;
  private boolean doubtful;

  private CommentStarts(Source source, Delimiter closer, int closerStart) {
    this.source = source;
    this.closer = closer;
    this.closerStart = closerStart;
  }

  /** The start of the comment that {@code closer} ends, or {@link #NOT_FOUND}. */
  static int find(Source source, Delimiter closer, int closerStart) {
    if (source.escapesWorkInComments() && source.isEscaped(closerStart)) {
      return NOT_FOUND;
    }
    CommentStarts search = new CommentStarts(source, closer, closerStart);
    return closer.isFence() ? search.previousFence() : search.earliestOpener();
  }

  private int previousFence() {
    for (int at = closerStart - 1; at >= source.start; at--) {
      if (Codes.is(source.codeAt(at), SyntaxClass.COMMENT_FENCE) && !source.isEscaped(at)) {
        return at;
      }
    }
    return NOT_FOUND;
  }

  private int earliestOpener() {
    int found = NOT_FOUND;
    for (int at = closerStart - 1; at >= source.start; at--) {
      int code = source.codeAt(at);
      Delimiter opener = source.openerAt(at, code);
      Delimiter earlierCloser = source.closerEndingAt(at, code);
      if (opener != null && closer.pairsWith(opener) && !source.isEscaped(at)) {
        if (doubtful || openQuote != ParseState.NO_STRING || overlapsDelimiter(at, opener)) {
          return byParsing();
        }
        if (closer.nests()) {
          return at;
        }
        found = at;
      } else if (earlierCloser != null) {
        if (endsSearch(earlierCloser, at - earlierCloser.length() + 1)) {
          return found;
        }
        // A line break alone hides nothing, unless a line comment may hold the opener.
        doubtful |= found != NOT_FOUND || source.charAt(at) != '\n';
      } else {
        noteQuote(at, code);
      }
    }
    return found;
  }

  private boolean endsSearch(Delimiter earlier, int at) {
    return closer.pairsWith(earlier)
        && !closer.nests()
        && (earlier.length() == 1 || source.openerAt(at - 1, source.codeAt(at - 1)) == null)
        && !(source.escapesWorkInComments() && source.isEscaped(at));
  }

  private boolean overlapsDelimiter(int at, Delimiter opener) {
    int last = at + opener.length() - 1;
    return last >= closerStart
        || Delimiter.closer(source.codeAt(at - 1), source.codeAt(at)) != null
        || Delimiter.opener(source.codeAt(at - 1), source.codeAt(at)) != null;
  }

  private void noteQuote(int at, int code) {
    boolean isQuote =
        Codes.is(code, SyntaxClass.STRING_QUOTE) || Codes.is(code, SyntaxClass.STRING_FENCE);
    if (!isQuote || source.isEscaped(at)) {
      return;
    }
    int quote = source.terminatorFor(at);
    if (openQuote == ParseState.NO_STRING) {
      openQuote = quote;
    } else if (openQuote == quote) {
      openQuote = ParseState.NO_STRING;
    } else {
      doubtful = true;
    }
  }

  private int byParsing() {
    ParseState state = source.stateAt(closerStart);
    OpenComment comment = state.comment;
    if (comment == null || !closer.pairsWith(comment.opener)) {
      return NOT_FOUND;
    }
    return comment.depth == 1 ? state.start : innermostOpener(comment, state.start);
  }

  /** Reads a nest of comments again, to see where it last reached its final depth. */
  private int innermostOpener(OpenComment nest, int nestStart) {
    OpenComment again = new OpenComment(nest.opener, 1);
    Delimiter outermost = source.openerAt(nestStart, source.codeAt(nestStart));
    int found = NOT_FOUND;
    for (int at = nestStart + (outermost == null ? 1 : outermost.length());
        at < closerStart;
        at++) {
      int before = again.depth;
      int pending = again.pending;
      again.read(source, at, at + 1);
      if (again.depth == nest.depth && before < again.depth) {
        found = Delimiter.opener(pending, source.codeAt(at)) == null ? at : at - 1;
      }
    }
    return found;
  }
}
