package dev.wick.lisp;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Symbol;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Lisp function whose body a user of {@link Lisp} wrote in Java. */
final class JavaFunction extends LispFunction {
  private final String name;
  private final Function<List<@Nullable Object>, @Nullable Object> body;
  private final JavaValues values;

  JavaFunction(
      String name, Function<List<@Nullable Object>, @Nullable Object> body, JavaValues values) {
    this.name = name;
    this.body = body;
    this.values = values;
  }

  @Override
  public Object apply(Object[] arguments) {
    List<@Nullable Object> converted = values.toJavaList(arguments);
    try {
      return values.toLisp(body.apply(converted));
    } catch (RuntimeException failure) {
      throw Errors.error(name + ": " + Objects.toString(failure.getMessage(), failure.toString()));
    }
  }

  @Override
  public Object printedAs() {
    return new Symbol(name);
  }
}
