package dev.wick.lisp.builtin.data;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Equality;

/** Compares values and hashes them. */
final class EqualityBuiltins {
  private EqualityBuiltins() {}

  @Builtin(
      name = "eq",
      doc = "Return t if FIRST and SECOND are one object, or are fixnums of one value.")
  static boolean eq(Object first, Object second) {
    return Equality.eq(first, second);
  }

  @Builtin(
      name = "eql",
      doc = "Return t if FIRST and SECOND are `eq', or are numbers of one type and value.")
  static boolean eql(Object first, Object second) {
    return Equality.eql(first, second);
  }

  @Builtin(
      name = "equal",
      doc =
          """
          Return t if FIRST and SECOND have the same type and, recursively, contents.
          Numbers compare as with `eql'. Text properties do not count.""")
  static boolean equal(Object first, Object second) {
    return Equality.equal(first, second);
  }

  @Builtin(
      name = "equal-including-properties",
      doc =
          """
          Return t if FIRST and SECOND are `equal' and their strings have the same properties.
          The values of properties are compared with `eq'.""")
  static boolean equalIncludingProperties(Object first, Object second) {
    return Equality.equalWithProperties(first, second);
  }

  @Builtin(
      name = "sxhash-eq",
      doc = "Return an integer that is the same for all values `eq' to OBJECT.")
  static long sxhashEq(Object object) {
    return Equality.eqlHash(object);
  }

  @Builtin(
      name = "sxhash-eql",
      doc = "Return an integer that is the same for all values `eql' to OBJECT.")
  static long sxhashEql(Object object) {
    return Equality.eqlHash(object);
  }

  @Builtin(
      name = "sxhash-equal",
      doc = "Return an integer that is the same for all values `equal' to OBJECT.")
  static long sxhashEqual(Object object) {
    return Equality.equalHash(object);
  }
}
