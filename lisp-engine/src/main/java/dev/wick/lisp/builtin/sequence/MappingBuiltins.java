package dev.wick.lisp.builtin.sequence;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.list.ListBuiltins;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.util.Arrays;

/** Calls a function on each element of a sequence. */
final class MappingBuiltins {
  private MappingBuiltins() {}

  @Builtin(
      name = "mapcar",
      doc = "Return a list of what FUNCTION gives for each element of SEQUENCE.")
  static Object mapcar(Interpreter lisp, LispFunction function, Object sequence) {
    return Lists.of(map(lisp, function, sequence));
  }

  @Builtin(
      name = "mapc",
      doc = "Call FUNCTION on each element of SEQUENCE for its effect. Return SEQUENCE.")
  static Object mapc(Interpreter lisp, LispFunction function, Object sequence) {
    map(lisp, function, sequence);
    return sequence;
  }

  @Builtin(
      name = "mapcan",
      doc = "Join with `nconc' the lists that FUNCTION gives for the elements of SEQUENCE.")
  static Object mapcan(Interpreter lisp, LispFunction function, Object sequence) {
    return ListBuiltins.nconc(map(lisp, function, sequence));
  }

  @Builtin(
      name = "mapconcat",
      doc =
          """
          Join the strings that FUNCTION gives for the elements of SEQUENCE.
          SEPARATOR, if non-nil, goes between each two.""")
  static LispString mapconcat(
      Interpreter lisp, LispFunction function, Object sequence, @Opt Object separator) {
    Object[] results = map(lisp, function, sequence);
    Object[] parts = new Object[Math.max(0, results.length * 2 - 1)];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = i % 2 == 0 ? results[i / 2] : separator;
    }
    return Sequences.concat(parts).reversePropertyOrder();
  }

  /** Reads each element only when its turn comes, as the function may change the sequence. */
  private static Object[] map(Interpreter lisp, LispFunction function, Object sequence) {
    Object[] results = new Object[(int) SequenceBuiltins.length(sequence)];
    if (sequence instanceof CharTable || sequence instanceof LispRecord) {
      throw Errors.wrongType(sequence instanceof CharTable ? "listp" : "sequencep", sequence);
    }
    if (sequence instanceof Cons) {
      return mapList(lisp, function, sequence, results);
    }
    for (int i = 0; i < results.length; i++) {
      lisp.checkQuit();
      results[i] = function.call(ArrayBuiltins.aref(sequence, i));
    }
    return results;
  }

  private static Object[] mapList(
      Interpreter lisp, LispFunction function, Object list, Object[] results) {
    int count = 0;
    for (Object tail = list; count < results.length && tail instanceof Cons cons; tail = cons.cdr) {
      lisp.checkQuit();
      results[count++] = function.call(cons.car);
    }
    return count == results.length ? results : Arrays.copyOf(results, count);
  }
}
