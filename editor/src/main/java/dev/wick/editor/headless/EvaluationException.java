package dev.wick.editor.headless;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import java.util.List;
import java.util.stream.Collectors;

/** A Lisp error that {@link HeadlessEditor#eval} did not handle. */
public final class EvaluationException extends RuntimeException {
  private final String symbol;
  private final String data;
  private final String[] backtrace;

  private EvaluationException(String message, String symbol, String data, List<String> backtrace) {
    super(message + backtrace.stream().map(name -> "\n  in " + name).collect(Collectors.joining()));
    this.symbol = symbol;
    this.data = data;
    this.backtrace = backtrace.toArray(String[]::new);
  }

  static EvaluationException of(Interpreter lisp, LispError error) {
    Cons descriptor = lisp.conditions().descriptor(error);
    return new EvaluationException(
        lisp.call("error-message-string", descriptor).toString(),
        new LispValue(lisp, descriptor.car).toString(),
        new LispValue(lisp, descriptor.cdr).toString(),
        error.backtraceNames());
  }

  /** Returns the name of the error symbol, such as {@code wrong-type-argument}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the error's data as {@code prin1} prints it, such as {@code (listp 1)}. */
  public String data() {
    return data;
  }

  /** Returns the names of the Lisp functions that were running, innermost first. */
  public List<String> backtrace() {
    return List.of(backtrace);
  }
}
