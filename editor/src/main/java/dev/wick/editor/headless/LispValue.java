package dev.wick.editor.headless;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** A Lisp value as it was when an evaluation ended. It prints as {@code prin1} does. */
public final class LispValue {
  private final String printed;
  private final @Nullable String text;

  LispValue(Interpreter lisp, Object value) {
    printed = lisp.call("prin1-to-string", value).toString();
    text = value instanceof LispString string ? string.toString() : null;
  }

  /** Tells whether the value is nil. */
  public boolean isNil() {
    return printed.equals("nil");
  }

  /** Returns the characters of the value, which must be a string. */
  public String asString() {
    if (text == null) {
      throw new IllegalStateException("Not a string: " + printed);
    }
    return text;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LispValue value && printed.equals(value.printed);
  }

  @Override
  public int hashCode() {
    return printed.hashCode();
  }

  @Override
  public String toString() {
    return printed;
  }
}
