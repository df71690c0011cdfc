package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One Lisp world: its symbols, bindings and services. One thread at a time may use it, but for the
 * methods that say otherwise.
 */
public final class Interpreter {
  private static final long LEAST_DEPTH_LIMIT = 100;

  private final Obarray obarray = Obarray.standard();
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final Variables variables = new Variables(this);
  private final Functions functions = new Functions(this);
  private final Macros macros = new Macros(this);
  private final Conditions conditions = new Conditions(this);
  private final Tiers tiers = new Tiers(this);
  private final Symbol quitFlag = intern("quit-flag");
  private final Symbol inhibitQuit = intern("inhibit-quit");
  private final Symbol depthLimit = intern("max-lisp-eval-depth");
  private volatile boolean quitRequested;
  private volatile boolean inputArrived;
  private volatile boolean haltRequested;
  private volatile boolean attentionWanted;
  private final AtomicReference<@Nullable Runnable> interjection = new AtomicReference<>();
  private int depth;

  /** Makes a world with no definitions at all. An image or a bootstrap fills it. */
  public Interpreter(Environment environment) {
    register(Environment.class, environment);
  }

  public Obarray obarray() {
    return obarray;
  }

  public Variables variables() {
    return variables;
  }

  public Functions functions() {
    return functions;
  }

  public Macros macros() {
    return macros;
  }

  public Tiers tiers() {
    return tiers;
  }

  public Conditions conditions() {
    return conditions;
  }

  /** Offers {@code service} to built-ins, in place of any earlier one. Do so before Lisp runs. */
  public <S> void register(Class<S> type, S service) {
    services.put(type, service);
  }

  public <S> S service(Class<S> type) {
    Object service = services.get(type);
    if (service == null) {
      throw new IllegalStateException("No service of type " + type.getName());
    }
    return type.cast(service);
  }

  public Symbol intern(String name) {
    return obarray.intern(name);
  }

  /** Returns the dynamic value of the variable called {@code name}, taking void as nil. */
  public Object value(String name) {
    return intern(name).valueOrNil();
  }

  /** Tells whether the variable called {@code name} has a value other than nil. */
  public boolean isOn(String name) {
    return value(name) != NIL;
  }

  public void set(String name, Object value) {
    intern(name).set(value);
  }

  /** Binds the variable called {@code name} dynamically, until the result is closed. */
  public DynamicScope bind(String name, Object value) {
    return new DynamicScope(this).bind(name, value);
  }

  /** Returns the property called {@code name} of {@code symbol}, or nil. */
  public Object get(Symbol symbol, String name) {
    return Plists.get(obarray.properties(symbol), intern(name));
  }

  public void put(Symbol symbol, String name, Object value) {
    obarray.setProperties(symbol, Plists.put(obarray.properties(symbol), intern(name), value));
  }

  /** Calls {@code function} as {@code funcall} does. */
  public Object funcall(Object function, Object... arguments) {
    return functions.resolve(function).apply(arguments);
  }

  /** Calls the function called {@code name}. */
  public Object call(String name, Object... arguments) {
    return funcall(intern(name), arguments);
  }

  /** Evaluates {@code form} with lexical binding. */
  public Object eval(Object form) {
    return new TopLevel(this, T).eval(form);
  }

  /** Asks the running Lisp to signal {@code quit} at its next check. Any thread may call this. */
  public void requestQuit() {
    quitRequested = true;
    attentionWanted = true;
  }

  /**
   * Has the running Lisp obey {@code throw-on-input} at its next check. Any thread may call this.
   */
  public void noteInput() {
    inputArrived = true;
    attentionWanted = true;
  }

  /** Stops the running Lisp at its next check with a {@link Halt}. Any thread may call this. */
  public void requestHalt() {
    haltRequested = true;
    attentionWanted = true;
  }

  /**
   * Has the running Lisp do {@code task} at its next check, whatever {@code inhibit-quit} says. It
   * replaces a task that is still waiting. Any thread may call this.
   */
  public void interject(Runnable task) {
    interjection.set(task);
    attentionWanted = true;
  }

  /** Acts on what other threads have asked for. A request to quit goes into {@code quit-flag}. */
  private void takeRequests() {
    attentionWanted = false;
    if (haltRequested) {
      throw new Halt(1);
    }
    Runnable task = interjection.getAndSet(null);
    if (task != null) {
      // The task may be saving the user's work, and the code that it interrupts at the limit.
      try (DynamicScope scope = bind("max-specpdl-size", Integers.MOST_POSITIVE_FIXNUM)) {
        task.run();
      }
    }
    if (inputArrived) {
      inputArrived = false;
      if (quitFlag.valueOrNil() == NIL) {
        quitFlag.set(value("throw-on-input"));
      }
    }
    if (quitRequested) {
      quitRequested = false;
      quitFlag.set(T);
    }
  }

  /** Signals {@code quit} if one is waiting and not inhibited. Long loops call this often. */
  public void checkQuit() {
    if (attentionWanted || quitFlag.storedValue() != NIL) {
      quitIfAllowed();
    }
  }

  /** Returns {@link #checkQuit} as a task, for long work that knows no interpreter. */
  public Runnable quitCheck() {
    // A method reference would slow down start-up.
    return new Runnable() {
      @Override
      public void run() {
        checkQuit();
      }
    };
  }

  private void quitIfAllowed() {
    takeRequests();
    Object flag = quitFlag.valueOrNil();
    if (flag != NIL && inhibitQuit.valueOrNil() == NIL) {
      quitFlag.set(NIL);
      if (flag != T && flag == value("throw-on-input")) {
        throw conditions.throwTo(flag, T);
      }
      throw new LispError("quit");
    }
  }

  /** Returns how many Lisp calls are in progress. */
  public int depth() {
    return depth;
  }

  /** Counts one more call in progress, and returns the depth to hand to {@link #leave}. */
  public int enter() {
    checkQuit();
    int outer = depth;
    if (outer >= LEAST_DEPTH_LIMIT) {
      checkDepth();
    }
    depth = outer + 1;
    return outer;
  }

  private void checkDepth() {
    if (depth >= Limits.MAX_CALL_DEPTH) {
      throw Errors.error("Lisp nesting exceeds " + Limits.MAX_CALL_DEPTH + " calls");
    }
    if (depthLimit.storedValue() instanceof Long most && depth >= most) {
      throw Errors.error("Lisp nesting exceeds ‘max-lisp-eval-depth’");
    }
  }

  public void leave(int outer) {
    depth = outer;
  }
}
