package dev.wick.lisp;

import java.util.List;

/** A Lisp error that reached Java. The message is (SYMBOL . DATA), as {@code prin1} prints it. */
public final class LispException extends RuntimeException {
  private final String symbol;
  private final String data;
  private final List<String> backtrace;

  LispException(String printed, String symbol, String data, List<String> backtrace) {
    super(printed);
    this.symbol = symbol;
    this.data = data;
    this.backtrace = backtrace;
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
