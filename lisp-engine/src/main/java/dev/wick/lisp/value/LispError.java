package dev.wick.lisp.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signalled Lisp condition on its way to a handler. {@link Errors} makes the common ones. */
public final class LispError extends NonLocalExit {
  private static final int MOST_FRAMES = 50;

  private final Object condition;
  private final Object data;
  private final List<Object> backtrace = new ArrayList<>();
  private @Nullable Cons descriptor;
  private @Nullable String location;

  /**
   * Makes an error whose symbol is called {@code condition}. Besides Lisp values, the data may hold
   * a {@code String} or an {@code Integer}.
   */
  public LispError(String condition, Object... data) {
    this.condition = new SymbolName(condition);
    this.data = Lists.of(data);
  }

  /** Makes the error that a handler will see as {@code descriptor}: (SYMBOL . DATA). */
  public LispError(Cons descriptor) {
    this.condition = descriptor.car;
    this.data = descriptor.cdr;
    this.descriptor = descriptor;
  }

  /** Tells whether the error's own symbol is called {@code name}. Parents do not count. */
  public boolean is(String name) {
    return condition instanceof SymbolName own
        ? own.name().equals(name)
        : Symbol.is(condition, name);
  }

  /** Returns (SYMBOL . DATA), with names interned in {@code obarray}. */
  public Cons descriptor(Obarray obarray) {
    if (descriptor == null) {
      for (Object tail = data; tail instanceof Cons cons; tail = cons.cdr) {
        cons.car = toLisp(cons.car, obarray);
      }
      descriptor = new Cons(toLisp(condition, obarray), data);
    }
    return descriptor;
  }

  private static Object toLisp(Object datum, Obarray obarray) {
    if (datum instanceof SymbolName symbol) {
      return obarray.intern(symbol.name());
    }
    if (datum instanceof Integer number) {
      return number.longValue();
    }
    return datum instanceof String text ? LispString.of(text) : datum;
  }

  /** Notes that the error has left a call of {@code function}, a symbol or function value. */
  public void addFrame(Object function) {
    if (backtrace.size() < MOST_FRAMES) {
      backtrace.add(function);
    }
  }

  /** Returns the innermost functions that the error has left so far, innermost first. */
  public List<Object> backtrace() {
    return List.copyOf(backtrace);
  }

  /** Returns the names of the functions in {@link #backtrace}. */
  public List<String> backtraceNames() {
    return backtrace.stream()
        .map(frame -> frame instanceof Symbol name ? name.name() : "(lambda)")
        .toList();
  }

  /** Notes the top-level form that was being loaded, unless an inner load has noted its own. */
  public void locate(String file, int line) {
    if (location == null) {
      location = file + ":" + line;
    }
  }

  /** Returns FILE:LINE of the form whose loading failed, or null if there was none. */
  public @Nullable String location() {
    return location;
  }

  @Override
  public String getMessage() {
    return condition instanceof SymbolName symbol ? symbol.name() : condition.toString();
  }
}
