package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.eval.LexicalVariable;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Place;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows where each variable lives in one compiled method, and writes the reads and writes. */
final class Locals {
  private final Assembler code;
  private final Survey survey;
  private final Map<LexicalVariable, Operand> homes = new HashMap<>();
  private int captures = -1;

  Locals(Assembler code, Survey survey) {
    this.code = code;
    this.survey = survey;
  }

  Survey survey() {
    return survey;
  }

  /** Takes the array of captured variables from the top of the stack. */
  void keepCaptures() {
    captures = code.keep();
  }

  /** Takes on a variable from outside, whose value or box is in {@code local}. */
  void adopt(LexicalVariable variable, int local) {
    Operand home = new Operand.Boxed(local);
    if (survey.isNumeric(variable)) {
      declarePair(variable).copyFrom(home, code);
    } else {
      homes.put(variable, home);
    }
  }

  /** Gives {@code variable} a pair of locals, which the caller must fill. */
  Operand.Pair declarePair(LexicalVariable variable) {
    Operand.Pair pair = Operand.Pair.allocate(code);
    homes.put(variable, pair);
    return pair;
  }

  /** Binds {@code variable} to the value on top of the stack. */
  void declare(LexicalVariable variable) {
    if (variable.isBoxed()) {
      code.constant(variable.symbol());
      code.callStatic(Support.class, "newBox", Object.class, Object.class, Symbol.class);
    }
    adopt(variable, code.keep());
  }

  /** Returns the locals that hold the value of {@code node}, if it reads an unboxed variable. */
  @Nullable Operand direct(Node node) {
    return node instanceof Place.Local local && !local.variable().isBoxed() ? home(local) : null;
  }

  private Operand home(Place.Local local) {
    return Objects.requireNonNull(homes.get(local.variable()));
  }

  /** Pushes the box of a variable that has one, else its value. */
  void pushStored(Place.Lexical place) {
    if (place instanceof Place.Captured captured) {
      code.load(captures);
      code.element(captured.index());
    } else {
      home((Place.Local) place).pushValue(code);
    }
  }

  void read(Place place) {
    if (place instanceof Place.Dynamic dynamic) {
      code.constant(dynamic.symbol());
      code.call(Symbol.class, "value", Object.class);
    } else if (place instanceof Place.Lexical lexical && !lexical.variable().isBoxed()) {
      pushStored(lexical);
    } else {
      pushBox(place);
      code.boxField(GETFIELD);
    }
  }

  /** Moves the value on top of the stack into {@code place}. */
  void write(Place place) {
    Operand home = direct(place);
    if (home instanceof Operand.Pair pair) {
      pair.storeValue(code);
    } else if (home instanceof Operand.Boxed boxed) {
      code.store(boxed.local());
    } else if (place instanceof Place.Dynamic dynamic) {
      code.constant(dynamic.symbol());
      code.op(SWAP);
      code.call(Symbol.class, "set", void.class, Object.class);
    } else {
      pushBox(place);
      code.op(SWAP);
      code.boxField(PUTFIELD);
    }
  }

  private void pushBox(Place place) {
    if (place instanceof Place.Cell cell) {
      code.constant(cell.cell());
    } else {
      pushStored((Place.Lexical) place);
      code.cast(Cons.class);
    }
  }
}
