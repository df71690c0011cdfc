package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/** Reads balanced expressions from right to left. */
final class BackwardScanner extends ListScanner {
  BackwardScanner(Source source, Unit unit, int position, long depth) {
    super(source, unit, position, depth);
  }

  @Override
  boolean atEdge() {
    return position <= source.start;
  }

  @Override
  int next() {
    return position - 1;
  }

  @Override
  boolean readToken() {
    int code = source.codeAt(--position);
    Delimiter closer = skipsComments ? source.closerEndingAt(position, code) : null;
    if (closer != null) {
      position -= closer.length() - 1;
      int start = CommentStarts.find(source, closer, position);
      position = start == CommentStarts.NOT_FOUND ? position : start;
      return false;
    }
    if (!Codes.is(code, SyntaxClass.COMMENT_END) && source.isEscaped(position)) {
      position--;
      return passSymbol();
    }
    if (Codes.has(code, Codes.PREFIX)) {
      return false;
    }
    return switch (SyntaxClass.ofCode(code)) {
      case WORD, SYMBOL, ESCAPE, CHARACTER_QUOTE -> passSymbol();
      case CLOSE -> enterList();
      case OPEN -> leaveList();
      case PAIRED_DELIMITER -> passPairedDelimiter(source.charAt(position), -1);
      case STRING_QUOTE, STRING_FENCE -> passString(source.terminatorFor(position));
      default -> false;
    };
  }

  private boolean passSymbol() {
    if (!atomsCount()) {
      return false;
    }
    while (!atEdge()) {
      int code = source.codeAt(next());
      if (!Codes.is(code, SyntaxClass.COMMENT_END) && source.isEscaped(next())) {
        position -= 2;
      } else if (Codes.continuesSymbol(code)) {
        position--;
      } else {
        break;
      }
    }
    return true;
  }

  private boolean passString(int terminator) {
    do {
      requireMoreText();
      position--;
    } while (!source.endsString(position, source.codeAt(position), terminator)
        || source.isEscaped(position));
    return atomsCount();
  }
}
