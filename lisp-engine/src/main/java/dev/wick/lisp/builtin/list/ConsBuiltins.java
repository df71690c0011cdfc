package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Lists;

/** Makes, reads and changes single pairs. */
final class ConsBuiltins {
  private ConsBuiltins() {}

  @Builtin(name = "cons", doc = "Return a new pair of CAR and CDR.")
  static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  @Builtin(name = "car", doc = "Return the first half of the pair LIST, or nil if LIST is nil.")
  static Object car(Object list) {
    return Lists.car(list);
  }

  @Builtin(name = "cdr", doc = "Return the second half of the pair LIST, or nil if LIST is nil.")
  static Object cdr(Object list) {
    return Lists.cdr(list);
  }

  @Builtin(name = "car-safe", doc = "Return the first half of OBJECT, or nil if it is no pair.")
  static Object carSafe(Object object) {
    return object instanceof Cons cons ? cons.car : NIL;
  }

  @Builtin(name = "cdr-safe", doc = "Return the second half of OBJECT, or nil if it is no pair.")
  static Object cdrSafe(Object object) {
    return object instanceof Cons cons ? cons.cdr : NIL;
  }

  @Builtin(name = "caar", doc = "Take the `car' of LIST, then the `car' of that.")
  static Object caar(Object list) {
    return car(car(list));
  }

  @Builtin(name = "cadr", doc = "Return the second element of LIST, or nil if it has none.")
  static Object cadr(Object list) {
    return car(cdr(list));
  }

  @Builtin(name = "cdar", doc = "Take the `car' of LIST, then the `cdr' of that.")
  static Object cdar(Object list) {
    return cdr(car(list));
  }

  @Builtin(name = "cddr", doc = "Return what follows the first two elements of LIST.")
  static Object cddr(Object list) {
    return cdr(cdr(list));
  }

  @Builtin(name = "caddr", doc = "Return the third element of LIST, or nil if it has none.")
  static Object caddr(Object list) {
    return car(cddr(list));
  }

  @Builtin(name = "cdddr", doc = "Return what follows the first three elements of LIST.")
  static Object cdddr(Object list) {
    return cdr(cddr(list));
  }

  @Builtin(name = "cadddr", doc = "Return the fourth element of LIST, or nil if it has none.")
  static Object cadddr(Object list) {
    return car(cdddr(list));
  }

  @Builtin(name = "cddddr", doc = "Return what follows the first four elements of LIST.")
  static Object cddddr(Object list) {
    return cdr(cdddr(list));
  }

  @Builtin(name = "setcar", doc = "Store VALUE in the first half of PAIR, and return VALUE.")
  static Object setcar(Cons pair, Object value) {
    pair.car = value;
    return value;
  }

  @Builtin(name = "setcdr", doc = "Store VALUE in the second half of PAIR, and return VALUE.")
  static Object setcdr(Cons pair, Object value) {
    pair.cdr = value;
    return value;
  }
}
