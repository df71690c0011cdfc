package dev.wick.lisp.builtin.language;

import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.TopLevel;
import dev.wick.lisp.syntax.LispReader;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates the forms of one file, telling errors which line they came from. */
final class SourceFile {
  private static final String COOKIE = "lexical-binding:";

  private final Interpreter lisp;
  private final LispString text;
  private final String name;
  private int counted;
  private int countedLine = 1;

  SourceFile(Interpreter lisp, LispString text, String name) {
    this.lisp = lisp;
    this.text = text;
    this.name = name;
  }

  void evaluate(@Nullable LispFunction onError) {
    Symbol lexical = Symbol.of(asksForLexicalBinding());
    LispReader reader = new LispReader(lisp.obarray(), text, 0, text.length());
    TopLevel topLevel = new TopLevel(lisp, lexical);
    try (DynamicScope scope = lisp.bind("lexical-binding", lexical)) {
      while (reader.skipToForm()) {
        int start = reader.position();
        boolean readable = false;
        try {
          Object form = reader.read();
          readable = true;
          if (onError == null) {
            topLevel.eval(form);
          } else {
            try (DynamicScope line = lisp.bind("load--form-line", (long) lineAt(start))) {
              topLevel.eval(form);
            }
          }
        } catch (RuntimeException | VirtualMachineError thrown) {
          report(lisp.conditions().asError(thrown), start, onError);
        }
        if (!readable) {
          reader = new LispReader(lisp.obarray(), text, nextLikelyForm(start), text.length());
        }
      }
    }
  }

  /** Finds the next line that begins with an open parenthesis, or else the end of the text. */
  private int nextLikelyForm(int brokenForm) {
    int next = brokenForm + 1;
    while (next < text.length() && !(text.get(next) == '(' && text.get(next - 1) == '\n')) {
      next++;
    }
    return Math.min(next, text.length());
  }

  private void report(LispError error, int formStart, @Nullable LispFunction onError) {
    error.locate(name, lineAt(formStart));
    if (onError == null || error.is("quit")) {
      throw error;
    }
    lisp.conditions().noteHandled(error);
    onError.call(lisp.conditions().descriptor(error));
  }

  /** Returns the line of {@code position}, which must not lie before an earlier one. */
  private int lineAt(int position) {
    for (; counted < position; counted++) {
      if (text.get(counted) == '\n') {
        countedLine++;
      }
    }
    return countedLine;
  }

  private boolean asksForLexicalBinding() {
    String line = lineFrom(0);
    if (line.startsWith("#!")) {
      line = lineFrom(line.codePointCount(0, line.length()) + 1);
    }
    int opening = line.indexOf("-*-");
    int cookie = line.indexOf(COOKIE, opening);
    return line.startsWith(";")
        && opening >= 0
        && cookie >= 0
        && !line.substring(cookie + COOKIE.length()).strip().startsWith("nil");
  }

  private String lineFrom(int start) {
    int end = start;
    while (end < text.length() && text.get(end) != '\n') {
      end++;
    }
    return start < end ? text.plainSubstring(start, end).toString() : "";
  }
}
