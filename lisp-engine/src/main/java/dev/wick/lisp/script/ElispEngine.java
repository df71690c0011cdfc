package dev.wick.lisp.script;

import dev.wick.lisp.Lisp;
import dev.wick.lisp.LispException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Runs scripts in one interpreter. Each binding is a global variable, whose changes come back. */
final class ElispEngine extends AbstractScriptEngine {
  private final ScriptEngineFactory factory;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
  private final Lisp lisp = Lisp.builder().output(output).errors(errors).start();

  ElispEngine(ScriptEngineFactory factory) {
    this.factory = factory;
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    try {
      try {
        return evalWithBindings(script, context);
      } finally {
        drain(output, context.getWriter());
        drain(errors, context.getErrorWriter());
      }
    } catch (LispException | IllegalArgumentException | IOException failure) {
      throw new ScriptException(failure);
    }
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
    return eval(text.toString(), context);
  }

  private @Nullable Object evalWithBindings(String script, ScriptContext context) {
    Bindings global = context.getBindings(ScriptContext.GLOBAL_SCOPE);
    if (global != null) {
      global.forEach(lisp::set);
    }
    Bindings own = context.getBindings(ScriptContext.ENGINE_SCOPE);
    own.forEach(lisp::set);
    Map<String, @Nullable Object> before = read(own.keySet());
    Object value = lisp.eval(script);
    // An untouched binding keeps its Java type, such as Integer.
    read(own.keySet())
        .forEach(
            (name, after) -> {
              if (!Objects.equals(after, before.get(name))) {
                own.put(name, after);
              }
            });
    return value;
  }

  private Map<String, @Nullable Object> read(Set<String> names) {
    Map<String, @Nullable Object> values = new HashMap<>();
    names.forEach(name -> values.put(name, lisp.call("symbol-value", lisp.symbol(name))));
    return values;
  }

  private static void drain(ByteArrayOutputStream written, Writer writer) throws IOException {
    writer.write(written.toString(StandardCharsets.UTF_8));
    writer.flush();
    written.reset();
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }
}
