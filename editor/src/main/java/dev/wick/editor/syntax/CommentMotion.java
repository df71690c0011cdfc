package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/** Steps over whole comments and the white space before them. */
final class CommentMotion {
  private final Source source;
  private int position;

  CommentMotion(Source source, int position) {
    this.source = source;
    this.position = position;
  }

  int position() {
    return position;
  }

  /** Passes the next comment. If something else comes first, stops there and returns false. */
  boolean forward() {
    for (; position < source.end; position++) {
      int code = source.codeAt(position);
      Delimiter opener = source.openerAt(position, code);
      if (opener != null) {
        OpenComment comment = new OpenComment(opener, 1);
        position = comment.read(source, position + opener.length(), source.end);
        return comment.isClosed();
      }
      if (!Codes.is(code, SyntaxClass.WHITESPACE) && !isClosingNewline(position, code)) {
        return false;
      }
    }
    return false;
  }

  /** Like {@link #forward}, in the other direction. */
  boolean backward() {
    for (; position > source.start; position--) {
      int last = position - 1;
      int code = source.codeAt(last);
      Delimiter closer = source.closerEndingAt(last, code);
      int start =
          closer == null
              ? CommentStarts.NOT_FOUND
              : CommentStarts.find(source, closer, position - closer.length());
      if (start != CommentStarts.NOT_FOUND) {
        position = start;
        return true;
      }
      boolean blank = Codes.is(code, SyntaxClass.WHITESPACE) && !source.isEscaped(last);
      if (!blank && !isClosingNewline(last, code)) {
        return false;
      }
    }
    return false;
  }

  private boolean isClosingNewline(int at, int code) {
    return Codes.is(code, SyntaxClass.COMMENT_END) && source.charAt(at) == '\n';
  }
}
