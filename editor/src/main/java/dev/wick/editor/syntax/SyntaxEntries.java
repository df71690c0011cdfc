package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.regex.StandardSyntax;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Makes and reads the entries of syntax tables. */
final class SyntaxEntries {
  private static final String FLAGS = "1234pbnc";
  private static final int FIRST_FLAG_BIT = 16;

  private SyntaxEntries() {}

  static SyntaxClass classOf(Object entry) {
    return entry instanceof Cons pair && pair.car instanceof Long code
        ? SyntaxClass.ofCode(code)
        : SyntaxClass.WHITESPACE;
  }

  /** The entry for a descriptor such as "()" or ". 23". To inherit is to have no entry. */
  static Object parse(LispString descriptor) {
    SyntaxClass syntax =
        descriptor.length() == 0 ? null : SyntaxClass.designatedBy(descriptor.charAt(0));
    if (syntax == null) {
      throw Errors.error(
          "Invalid syntax description letter: "
              + descriptor.plainSubstring(0, Math.min(1, descriptor.length())));
    }
    if (syntax == SyntaxClass.INHERIT) {
      return NIL;
    }
    long code = syntax.code();
    for (int i = 2; i < descriptor.length(); i++) {
      int flag = FLAGS.indexOf(descriptor.charAt(i));
      code |= flag < 0 ? 0 : 1L << (FIRST_FLAG_BIT + flag);
    }
    boolean hasPartner = descriptor.length() > 1 && descriptor.charAt(1) != ' ';
    return new Cons(code, hasPartner ? Long.valueOf(descriptor.charAt(1)) : NIL);
  }

  /** Gives every character in {@code table} its standard syntax. */
  static void fillStandard(CharTable table) {
    StandardSyntax standard = StandardSyntax.INSTANCE;
    Map<SyntaxClass, Cons> shared = new EnumMap<>(SyntaxClass.class);
    for (SyntaxClass syntax : SyntaxClass.values()) {
      shared.put(syntax, new Cons((long) syntax.code(), NIL));
    }
    table.setDefaultValue(new Cons((long) SyntaxClass.WHITESPACE.code(), NIL));
    for (int first = 0; first <= Chars.MAX; first = standard.endOfRun(first) + 1) {
      SyntaxClass syntax = standard.of(first);
      Cons entry =
          syntax == SyntaxClass.OPEN || syntax == SyntaxClass.CLOSE
              ? new Cons((long) syntax.code(), (long) standard.partnerOf(first))
              : Objects.requireNonNull(shared.get(syntax));
      table.setRange(first, standard.endOfRun(first), entry);
    }
  }
}
