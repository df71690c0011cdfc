package dev.wick.editor.syntax;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finding lists, strings and comments by their syntax. */
final class ParsingBuiltins {
  private ParsingBuiltins() {}

  @Builtin(
      name = "scan-lists",
      doc =
          """
      Return the position COUNT lists after FROM, or before it if COUNT is negative.
      The scan starts DEPTH levels deep and counts each return to level zero,
      so a positive DEPTH leaves lists and a negative one enters them.
      Return nil if the text ends between lists; signal `scan-error' if it
      ends inside one, or if the enclosing list ends first.""")
  static @Nullable Long scanLists(
      SyntaxTables tables, @Current Buffer buffer, long from, long count, long depth) {
    Source source = tables.sourceOf(buffer);
    return scan(source, ListScanner.Unit.LIST, buffer.clamp(from), count, depth);
  }

  @Builtin(
      name = "scan-sexps",
      doc =
          """
      Return the position COUNT expressions after FROM, or before it if negative.
      Symbols and strings count as well as lists.  See `scan-lists' for failures.""")
  static @Nullable Long scanSexps(
      SyntaxTables tables, @Current Buffer buffer, long from, long count) {
    Source source = tables.sourceOf(buffer);
    return scan(source, ListScanner.Unit.EXPRESSION, buffer.clamp(from), count, 0);
  }

  private static @Nullable Long scan(
      Source source, ListScanner.Unit unit, int from, long count, long depth) {
    return count < 0
        ? new BackwardScanner(source, unit, from, depth).scan(-count)
        : new ForwardScanner(source, unit, from, depth).scan(count);
  }

  @Builtin(
      name = "parse-partial-sexp",
      doc =
          """
      Parse the text between FROM and TO, move to where that stops, and return the state.
      Stop early on reaching TARGETDEPTH; before an expression if STOPBEFORE is
      non-nil; and just inside a comment if COMMENTSTOP is.  If that is the
      symbol `syntax-table', stop after either end of a comment or string.
      OLDSTATE is the state at FROM, by default that of the top level.

      The state is a list of: 0 the depth; 1 the start of the innermost list;
      2 that of the last complete expression; 3 the character that will end the
      current string, or t for a fence; 4 t in a comment, or its depth if it
      nests; 5 t after an escape; 6 the least depth met; 7 the comment's style;
      8 the start of the string or comment; 9 the starts of all open lists;
      10 the code of the last character, if it may combine with the next.""")
  static Object parsePartialSexp(
      Interpreter lisp,
      SyntaxTables tables,
      @Current Buffer buffer,
      Position from,
      Position to,
      @Opt @Nullable Long targetdepth,
      boolean stopbefore,
      Object oldstate,
      Object commentstop) {
    if (to.value() < from.value()) {
      throw Errors.error("End position is smaller than start position");
    }
    buffer.accessibleSpan(from, to);
    Set<Parser.Stop> stops = EnumSet.noneOf(Parser.Stop.class);
    if (stopbefore) {
      stops.add(Parser.Stop.BEFORE_EXPRESSION);
    }
    if (Symbol.is(commentstop, "syntax-table")) {
      stops.add(Parser.Stop.AT_STRING_OR_COMMENT_EDGE);
    } else if (commentstop != Symbol.NIL) {
      stops.add(Parser.Stop.INSIDE_COMMENT);
    }
    ParseState state = ParseState.fromLisp(oldstate);
    Parser parser = new Parser(tables.sourceOf(buffer), state, stops, targetdepth);
    buffer.setPoint(parser.parse(from.value(), to.value()));
    return state.toLisp(lisp);
  }

  @Builtin(
      name = "forward-comment",
      doc =
          """
      Move over COUNT comments and the white space before each, backward if negative.
      Return t, or stop at the first other thing and return nil.""")
  static boolean forwardComment(SyntaxTables tables, @Current Buffer buffer, long count) {
    CommentMotion motion = new CommentMotion(tables.sourceOf(buffer), buffer.point());
    boolean passed = true;
    for (long left = Math.abs(count); left > 0 && passed; left--) {
      passed = count > 0 ? motion.forward() : motion.backward();
    }
    buffer.setPoint(motion.position());
    return passed;
  }

  @Builtin(
      name = "backward-prefix-chars",
      doc = "Move back over characters that are prefixes by their class or by the flag p.")
  static void backwardPrefixChars(SyntaxTables tables, @Current Buffer buffer) {
    Source source = tables.sourceOf(buffer);
    int position = buffer.point();
    while (isPrefix(source.codeAt(position - 1)) && !source.isEscaped(position - 1)) {
      position--;
    }
    buffer.setPoint(position);
  }

  private static boolean isPrefix(int code) {
    return Codes.is(code, SyntaxClass.PREFIX) || Codes.has(code, Codes.PREFIX);
  }
}
