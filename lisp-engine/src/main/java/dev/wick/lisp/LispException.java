package dev.wick.lisp;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A Lisp error that reached Java. The message is the error's own, followed by the backtrace. */
public final class LispException extends RuntimeException {
  private final String symbol;
  private final String data;
  private final List<String> backtrace;

  /** Makes the error that has the text {@code message}, and whose parts the methods return. */
  public LispException(String message, String symbol, String data, List<String> backtrace) {
    super(message + backtrace.stream().map(name -> "\n  in " + name).collect(joining()));
    this.symbol = symbol;
    this.data = data;
    this.backtrace = List.copyOf(backtrace);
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
    return backtrace;
  }
}
