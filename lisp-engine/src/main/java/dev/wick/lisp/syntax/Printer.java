package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Writes a Lisp value as text, as the {@code print-} variables direct. */
public final class Printer {
  /** Whom the text is for. */
  public enum Style {
    /** The reader, as with {@code prin1}. */
    READABLE,
    /** A person, as with {@code princ}. */
    PLAIN
  }

  private final LispStringBuilder out = new LispStringBuilder();
  private final PrintOptions options;
  private final AtomPrinter atoms;
  private final Style style;
  private final long maxLength;
  private final long maxLevel;
  private final boolean integersAsCharacters;
  private final @Nullable Sharing sharing;

  /** The containers that are being printed, each with its depth. */
  private final IdentityHashMap<Object, Integer> open = new IdentityHashMap<>(4);

  private final Runnable quitCheck;
  private int depth;
  private int backquotes;

  private Printer(PrintOptions options, Style style, Object root, Runnable quitCheck) {
    this.options = options;
    this.atoms = new AtomPrinter(out, options);
    this.style = style;
    this.quitCheck = quitCheck;
    this.maxLength = options.limit("print-length");
    this.maxLevel = options.limit("print-level");
    this.integersAsCharacters = options.isOn("print-integers-as-characters");
    this.sharing = options.isOn("print-circle") ? new Sharing(root, options) : null;
  }

  /** Returns what {@code prin1-to-string} does. */
  public static LispString prin1(Obarray obarray, Object value) {
    return print(obarray, value, Style.READABLE, Medium.MULTIBYTE_TEXT, new NeverQuit());
  }

  /** Returns what {@code princ} would put in a buffer. */
  public static LispString princ(Obarray obarray, Object value) {
    return print(obarray, value, Style.PLAIN, Medium.MULTIBYTE_TEXT, new NeverQuit());
  }

  /** Returns the text of {@code value}. It runs {@code quitCheck} often, which may throw. */
  public static LispString print(
      Obarray obarray, Object value, Style style, Medium medium, Runnable quitCheck) {
    Printer printer = new Printer(new PrintOptions(obarray, medium), style, value, quitCheck);
    printer.value(value);
    return printer.out.build();
  }

  /** Returns what {@code number-to-string} does. */
  public static String number(Obarray obarray, Number number) {
    return number instanceof Double real
        ? FloatPrinter.print(real, obarray.intern("float-output-format").valueOrNil())
        : number.toString();
  }

  private void value(Object value) {
    if (sharing != null && sharing.isShared(value) && !sharing.writeLabel(value, out)) {
      return;
    }
    if (value instanceof Symbol symbol) {
      symbol(symbol);
    } else if (value instanceof Number number) {
      number(number);
    } else if (value instanceof LispString string && style == Style.PLAIN) {
      atoms.text(string);
    } else if (value instanceof LispString string && !string.hasProperties()) {
      atoms.quoted(string);
    } else if (value instanceof BoolVector vector) {
      atoms.boolVector(vector);
    } else if (value instanceof Opaque opaque) {
      out.append(style == Style.PLAIN ? opaque.displayed() : opaque.printed());
    } else {
      guarded(value);
    }
  }

  private void symbol(Symbol symbol) {
    if (style == Style.READABLE) {
      atoms.symbol(symbol);
    } else {
      out.append(symbol.name());
    }
  }

  private void number(Number number) {
    if (number instanceof Double real) {
      out.append(FloatPrinter.print(real, options.value("float-output-format")));
    } else if (!(integersAsCharacters
        && number instanceof Long code
        && atoms.character(code, style))) {
      out.append(number.toString());
    }
  }

  /** Prints a container, or its depth if it lies within itself. */
  private void guarded(Object container) {
    quitCheck.run();
    Integer outer = open.putIfAbsent(container, depth);
    if (outer != null) {
      out.append("#" + outer);
      return;
    }
    if (++depth > Limits.MAX_NESTING) {
      throw Errors.error("Too deeply nested to print: over " + Limits.MAX_NESTING + " levels");
    }
    container(container);
    depth--;
    open.remove(container);
  }

  private void container(Object value) {
    if (value instanceof Cons cons) {
      list(cons);
    } else if (value instanceof LispVector vector) {
      sequence("[", vector.items(), 1, "]");
    } else if (value instanceof LispRecord record) {
      sequence("#s(", record.items(), 1, ")");
    } else if (value instanceof LispString string) {
      propertized(string);
    } else if (value instanceof HashTable table) {
      hashTable(table);
    } else if (value instanceof LispFunction function) {
      function(sharing == null ? function.printedAs() : sharing.formOf(function));
    } else if (value instanceof CharTable table) {
      sequence("#^[", CharTableLayout.slots(table), 1, "]");
    } else if (value instanceof CharTableLayout.Part part) {
      sequence("#^^[", part.slots, 1, "]");
    } else {
      out.append(value instanceof Obarray ? "#<obarray>" : "#<internal object>");
    }
  }

  private void function(Object form) {
    // The form stands in for the function, so it is not a level deeper.
    depth--;
    value(form);
    depth++;
  }

  private void list(Cons list) {
    if (depth > maxLevel) {
      out.append("...");
    } else if (!abbreviated(list)) {
      out.append('(');
      elements(list);
      out.append(')');
    }
  }

  /** Prints a form such as (quote x) with its prefix, and tells whether {@code list} is one. */
  private boolean abbreviated(Cons list) {
    if (!(list.car instanceof Symbol head && list.cdr instanceof Cons rest && rest.cdr == NIL)) {
      return false;
    }
    String prefix =
        switch (head.name()) {
          case "quote" -> "'";
          case "function" -> "#'";
          case "`" -> "`";
          case ",", ",@" -> backquotes > 0 ? head.name() : null;
          default -> null;
        };
    if (prefix == null || !head.isInterned() || isShared(rest) || !options.abbreviatesQuotes()) {
      return false;
    }
    int nesting = prefix.equals("`") ? 1 : prefix.startsWith(",") ? -1 : 0;
    out.append(prefix);
    backquotes += nesting;
    value(rest.car);
    backquotes -= nesting;
    return true;
  }

  private boolean isShared(Object value) {
    return sharing != null && sharing.isShared(value);
  }

  /** Prints what lies between the parentheses. Brent's method notices a tail that loops. */
  private void elements(Cons list) {
    Object milestone = list;
    Object tail = list;
    long count = 0;
    while (tail instanceof Cons cons && (count == 0 || !isShared(cons))) {
      if (count > 0) {
        out.append(' ');
      }
      if (count++ >= maxLength) {
        out.append("...");
        return;
      }
      value(cons.car);
      tail = cons.cdr;
      if (Long.bitCount(count + 2) == 1) {
        milestone = tail;
      } else if (tail == milestone && sharing == null) {
        out.append(" . #" + count / 2);
        return;
      }
    }
    if (tail != NIL) {
      out.append(" . ");
      value(tail);
    }
  }

  /** Prints {@code items}, of which each {@code group} counts as one for {@code print-length}. */
  private void sequence(String opening, Object[] items, int group, String closing) {
    out.append(opening);
    for (int i = 0; i < items.length; i++) {
      if (i > 0) {
        out.append(' ');
      }
      if (i / group >= maxLength) {
        out.append("...");
        break;
      }
      value(items[i]);
    }
    out.append(closing);
  }

  private void propertized(LispString string) {
    out.append("#(");
    atoms.quoted(string);
    PropertyRuns runs = string.properties();
    for (int at = 0; at < string.length(); at = runs.runEnd(at)) {
      if (runs.at(at) != NIL) {
        out.append(" " + at + " " + Math.min(runs.runEnd(at), string.length()) + " ");
        // Emacs prints a copy of the string, which has each list reversed.
        value(Plists.reversed(runs.at(at)));
      }
    }
    out.append(')');
  }

  private void hashTable(HashTable table) {
    out.append("#s(hash-table size " + table.size() + " test " + table.test().lispName());
    if (table.weakness() != NIL) {
      out.append(" weakness ");
      value(table.weakness());
    }
    out.append(" rehash-size ");
    value(table.growth().step());
    out.append(" rehash-threshold ");
    value((double) table.growth().threshold());
    sequence(" data (", table.keysAndValues(), 2, "))");
  }

  private static final class NeverQuit implements Runnable {
    @Override
    public void run() {}
  }
}
