package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.coding.CodingSystem;
import dev.wick.editor.coding.Decoder;
import dev.wick.editor.coding.Encoding;
import dev.wick.editor.coding.LineEnds;
import dev.wick.editor.coding.Preferences;
import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextTooLongException;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a coding system as the argument of a built-in. Nil stands for no conversion. */
record Coding(CodingSystem system) {
  static Coding fromLisp(Object value) {
    CodingSystem system = find(Symbol.fromLisp(value));
    if (system == null) {
      throw new LispError("coding-system-error", value);
    }
    return new Coding(system);
  }

  static @Nullable CodingSystem find(Object name) {
    if (name == NIL) {
      return new CodingSystem(Encoding.NO_CONVERSION, LineEnds.UNIX);
    }
    return name instanceof Symbol symbol ? CodingSystem.named(symbol.name()) : null;
  }

  /** Decodes what {@code decoder} has read, and notes which coding system that took. */
  Text decode(Interpreter lisp, Decoder decoder) {
    try {
      Decoder.Result result = decoder.decode(system, preferences(lisp));
      noteUse(lisp, result.codingSystem());
      return result.text();
    } catch (TextTooLongException tooLong) {
      throw Errors.error("A buffer holds at most " + Text.MAX_LENGTH + " characters");
    }
  }

  private static Preferences preferences(Interpreter lisp) {
    List<Encoding> encodings = new ArrayList<>();
    for (Object rest = lisp.value("coding--preferred");
        rest instanceof Cons cell;
        rest = cell.cdr) {
      encodings.add(fromLisp(cell.car).system.encoding());
    }
    CodingSystem ofLocale = find(lisp.value("locale-coding-system"));
    if (ofLocale != null) {
      encodings.add(ofLocale.encoding());
    }
    return new Preferences(encodings, lisp.value("inhibit-iso-escape-detection") == NIL);
  }

  static void noteUse(Interpreter lisp, CodingSystem used) {
    lisp.set("last-coding-system-used", lisp.intern(used.name()));
  }
}
