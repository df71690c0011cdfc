package dev.wick.lisp.eval;

import dev.wick.lisp.value.Errors;

/** Runs the calls of one {@code lambda} form's closures, on either tier. */
public abstract class Body {
  private final Code code;

  protected Body(Code code) {
    this.code = code;
  }

  /** Runs a call whose arguments are in {@code frame}. */
  protected abstract Object run(Closure self, Object[] frame);

  public final Object apply(Closure self, Object[] arguments) {
    if (arguments.length < code.minArguments() || arguments.length > code.maxArguments()) {
      throw Errors.wrongArgumentCount(self, arguments.length);
    }
    Object[] frame = code.newFrame(self.captured());
    code.spread(arguments, frame);
    return run(self, frame);
  }

  public Object call(Closure self) {
    return apply(self, new Object[0]);
  }

  public Object call(Closure self, Object first) {
    if (!code.takesExactly(1)) {
      return apply(self, new Object[] {first});
    }
    Object[] frame = code.newFrame(self.captured());
    frame[Code.FIRST_ARGUMENT] = first;
    return run(self, frame);
  }

  public Object call(Closure self, Object first, Object second) {
    return apply(self, new Object[] {first, second});
  }

  public Object call(Closure self, Object first, Object second, Object third) {
    return apply(self, new Object[] {first, second, third});
  }

  public Object call(Closure self, Object first, Object second, Object third, Object fourth) {
    return apply(self, new Object[] {first, second, third, fourth});
  }
}
