package dev.wick.lisp;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.assembly.Engine;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.eval.TopLevel;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Image;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter without an editor. Each has its own variables and functions, and one thread at a
 * time may use it.
 *
 * <pre>{@code
 * try (Lisp lisp = Lisp.create()) {
 *   lisp.define("shout", arguments -> arguments.get(0) + "!");
 *   assertThat(lisp.eval("(mapcar #'shout '(1 2))")).isEqualTo(List.of("1!", "2!"));
 * }
 * }</pre>
 *
 * <p>Values are converted as they cross:
 *
 * <ul>
 *   <li>{@code nil} is null, and {@code t} is true. False and an empty list also go in as nil.
 *   <li>An integer is a {@code Long} or a {@code BigInteger}, a float a {@code Double}, and a
 *       string a {@code String}. Java's other integer and float types go in too.
 *   <li>A proper list is a {@code List}, and a hash table a {@code Map}. Both are copies.
 *   <li>Anything else is a {@link LispObject}, which can be handed back.
 * </ul>
 *
 * <p>Whatever runs Lisp throws {@link LispException} for an error that the Lisp does not handle.
 */
public final class Lisp implements AutoCloseable {
  private final Interpreter lisp;
  private final JavaValues values;

  private Lisp(Environment environment) {
    lisp = Engine.newInterpreter(environment);
    values = new JavaValues(lisp);
    Image.restore(lisp, Engine.library());
    lisp.call("run-hooks", lisp.intern("wick--startup-functions"));
  }

  /** Starts an interpreter that has no environment variables, and whose output goes nowhere. */
  public static Lisp create() {
    return builder().start();
  }

  /** Returns the settings for a new interpreter. */
  public static Builder builder() {
    return new Builder();
  }

  /** Evaluates the forms in {@code source} with lexical binding, and returns the last value. */
  public @Nullable Object eval(String source) {
    return run(() -> values.toJava(evaluate(source)));
  }

  /** Does what {@link #eval} does, but returns the value as {@code prin1} prints it. */
  public String evalAndPrint(String source) {
    return run(() -> values.print(evaluate(source)));
  }

  private Object evaluate(String source) {
    return new TopLevel(lisp, T).evalSource(source);
  }

  /** Calls the Lisp function called {@code name}. */
  public @Nullable Object call(String name, @Nullable Object... arguments) {
    Object[] converted = Arrays.stream(arguments).map(values::toLisp).toArray();
    return run(() -> values.toJava(lisp.call(name, converted)));
  }

  /** Sets the global variable called {@code name}. */
  public void set(String name, @Nullable Object value) {
    call("set", symbol(name), value);
  }

  /** Returns the symbol called {@code name}. */
  public LispObject symbol(String name) {
    return values.wrap(lisp.intern(name));
  }

  /**
   * Defines the Lisp function {@code name}. If {@code body} throws, Lisp sees an error with the
   * exception's message.
   */
  public void define(String name, Function<List<@Nullable Object>, @Nullable Object> body) {
    run(() -> lisp.call("defalias", lisp.intern(name), new JavaFunction(name, body, values)));
  }

  private <R extends @Nullable Object> R run(Supplier<R> work) {
    return LispThread.call(
        "lisp",
        () -> {
          try {
            return work.get();
          } catch (RuntimeException | VirtualMachineError thrown) {
            throw values.exception(lisp.conditions().asError(thrown));
          }
        });
  }

  /** Interrupts any evaluation that another thread has in progress. */
  @Override
  public void close() {
    lisp.requestQuit();
  }

  /** What an interpreter knows of the world. By default that is the time and nothing else. */
  public static final class Builder {
    private final Environment defaults = Environment.isolated();
    private Map<String, String> variables = defaults.variables();
    private Path directory = defaults.directory();
    private InstantSource clock = defaults.clock();
    private InputStream input = defaults.in();
    private OutputStream output = defaults.out();
    private OutputStream errors = defaults.err();

    private Builder() {}

    /** Sets the environment variables, such as TZ. */
    public Builder environment(Map<String, String> variables) {
      this.variables = Map.copyOf(variables);
      return this;
    }

    /** Sets the folder from which {@code load} takes relative names. */
    public Builder directory(Path directory) {
      this.directory = directory.toAbsolutePath();
      return this;
    }

    /** Sets where the current time comes from. */
    public Builder clock(InstantSource clock) {
      this.clock = clock;
      return this;
    }

    /** Sets what {@code read} reads, as UTF-8. */
    public Builder input(InputStream input) {
      this.input = input;
      return this;
    }

    /** Sets where {@code princ} and its relatives write, in UTF-8. */
    public Builder output(OutputStream output) {
      this.output = output;
      return this;
    }

    /** Sets where {@code message} writes, in UTF-8. */
    public Builder errors(OutputStream errors) {
      this.errors = errors;
      return this;
    }

    /** Starts the interpreter. */
    public Lisp start() {
      return new Lisp(new Environment(variables, directory, clock, input, output, errors));
    }
  }
}
