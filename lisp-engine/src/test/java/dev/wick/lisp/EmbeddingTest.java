package dev.wick.lisp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

final class EmbeddingTest {
  private final Lisp lisp = Lisp.create();

  @Test
  void valuesComeBackFromLispAsTheyWentIn() {
    List<Object> values =
        Arrays.asList(
            null,
            true,
            7L,
            BigInteger.TWO.pow(90),
            2.5,
            "é😀",
            List.of(1L),
            Map.of("k", 1L),
            lisp.symbol("s"));

    assertThat(lisp.call("identity", values)).isEqualTo(values);
  }

  @Test
  void aValueWithNoJavaCounterpartCanBeHandedBackToItsOwnInterpreterOnly() {
    Object pair = lisp.eval("'(a . [b])");

    assertThat(lisp.call("cdr", pair)).hasToString("[b]");
    assertThatThrownBy(() -> Lisp.create().call("cdr", pair))
        .hasMessageContaining("another interpreter");
  }

  @Test
  void anExceptionInAJavaFunctionIsALispError() {
    lisp.define("parse", arguments -> Integer.parseInt((String) arguments.get(0)));

    assertThat(
            lisp.evalAndPrint(
                "(list (parse \"4\") (condition-case e (parse \"x\") (error (car e))))"))
        .isEqualTo("(4 error)");
  }

  @Test
  void anErrorCarriesItsSymbolDataAndBacktrace() {
    assertThatThrownBy(() -> lisp.eval("(defun inner () (car 1)) (defun outer () (inner)) (outer)"))
        .isInstanceOfSatisfying(
            LispException.class,
            error ->
                assertThat(List.of(error.symbol(), error.data(), error.backtrace()))
                    .containsExactly(
                        "wrong-type-argument", "(listp 1)", List.of("inner", "outer")));
  }

  @Test
  void aScriptSeesAndChangesItsBindingsAndWritesToItsContext() throws ScriptException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("elisp");
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.put("count", 41);

    engine.eval("(princ (setq count (1+ count)))");

    assertThat(engine.get("count")).isEqualTo(42L);
    assertThat(output).hasToString("42");
    assertThatThrownBy(() -> engine.eval("(car 1)")).isInstanceOf(ScriptException.class);
  }
}
