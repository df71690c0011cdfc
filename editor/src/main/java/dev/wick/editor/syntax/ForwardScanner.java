package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/** Reads balanced expressions from left to right. */
final class ForwardScanner extends ListScanner {
  ForwardScanner(Source source, Unit unit, int position, long depth) {
    super(source, unit, position, depth);
  }

  @Override
  boolean atEdge() {
    return position >= source.end;
  }

  @Override
  int next() {
    return position;
  }

  @Override
  boolean readToken() {
    int at = position++;
    int code = source.codeAt(at);
    Delimiter opener = skipsComments ? source.openerAt(at, code) : null;
    if (opener != null) {
      return passComment(opener, at);
    }
    if (Codes.has(code, Codes.PREFIX)) {
      return false;
    }
    return switch (SyntaxClass.ofCode(code)) {
      case ESCAPE, CHARACTER_QUOTE -> {
        passEscaped();
        yield passSymbol();
      }
      case WORD, SYMBOL -> passSymbol();
      case OPEN -> enterList();
      case CLOSE -> leaveList();
      case PAIRED_DELIMITER -> passPairedDelimiter(source.charAt(at), 1);
      case STRING_QUOTE, STRING_FENCE -> passString(source.terminatorFor(at));
      default -> false;
    };
  }

  /** A comment that the text leaves open counts as a step. */
  private boolean passComment(Delimiter opener, int at) {
    OpenComment comment = new OpenComment(opener, 1);
    position = comment.read(source, at + opener.length(), source.end);
    if (!comment.isClosed()) {
      requireTopLevel();
    }
    return !comment.isClosed();
  }

  private void passEscaped() {
    requireMoreText();
    position++;
  }

  private boolean passSymbol() {
    if (!atomsCount()) {
      return false;
    }
    for (int code = source.codeAt(position);
        Codes.escapes(code) || Codes.continuesSymbol(code);
        code = source.codeAt(position)) {
      position++;
      if (Codes.escapes(code)) {
        passEscaped();
      }
    }
    return true;
  }

  private boolean passString(int terminator) {
    while (true) {
      requireMoreText();
      int at = position++;
      int code = source.codeAt(at);
      if (source.endsString(at, code, terminator)) {
        return atomsCount();
      }
      if (Codes.escapes(code)) {
        passEscaped();
      }
    }
  }
}
