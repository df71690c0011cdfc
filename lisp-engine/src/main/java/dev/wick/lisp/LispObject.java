package dev.wick.lisp;

import org.jspecify.annotations.Nullable;

/** A Lisp value that has no Java counterpart, such as a symbol, a vector or a function. */
public final class LispObject {
  private final JavaValues owner;
  private final Object value;

  LispObject(JavaValues owner, Object value) {
    this.owner = owner;
    this.value = value;
  }

  Object valueFor(JavaValues user) {
    if (user != owner) {
      throw new IllegalArgumentException(this + " belongs to another interpreter");
    }
    return value;
  }

  /** Tells whether both stand for the same Lisp object, as {@code eq} does. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LispObject that && value == that.value;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(value);
  }

  /** Returns the value as {@code prin1} prints it. */
  @Override
  public String toString() {
    return owner.print(value);
  }
}
