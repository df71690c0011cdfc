package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/** A comment whose opener has been read. It can be read on in several steps. */
final class OpenComment {
  final Delimiter opener;
  int depth;

  /** The code of the last character read, if that may combine with the next one. */
  int pending = Codes.NONE;

  OpenComment(Delimiter opener, int depth) {
    this.opener = opener;
    this.depth = depth;
  }

  boolean isClosed() {
    return depth == 0;
  }

  /** Returns the position after the closer, or {@code limit} if that comes first. */
  int read(Source source, int from, int limit) {
    boolean escapesWork = source.escapesWorkInComments();
    int position = from;
    while (position < limit && !isClosed()) {
      int code = source.codeAt(position++);
      boolean escaped = escapesWork && Codes.escapes(pending);
      pending = escaped || changesDepth(code) ? Codes.NONE : code;
    }
    if (!opener.nests() && !Codes.escapes(pending) && !Codes.has(pending, Codes.STARTS_CLOSER)) {
      pending = Codes.NONE;
    }
    return position;
  }

  private boolean changesDepth(int code) {
    if (opener.pairsWith(Delimiter.closer(pending, code))
        || opener.pairsWith(Delimiter.single(code, SyntaxClass.COMMENT_END))) {
      depth--;
      return true;
    }
    if (opener.nests()
        && (opener.pairsWith(Delimiter.opener(pending, code))
            || opener.pairsWith(Delimiter.single(code, SyntaxClass.COMMENT_START)))) {
      depth++;
      return true;
    }
    return false;
  }
}
