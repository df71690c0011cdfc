package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets the collector take the keys or values of one {@link HashTable}.
 *
 * <p>The JVM has no ephemerons, so the strong part of an entry stays reachable until the entry is
 * dropped. An entry whose strong part refers to its weak part therefore stays, and {@code
 * key-or-value}, where each part keeps the other, has no weakness at all.
 */
final class Weakness {
  /** What a slot holds in place of a weak part. */
  private static final class Held extends WeakReference<Object> {
    Held(Object part) {
      super(part);
    }
  }

  private final boolean weakKeys;
  private final boolean weakValues;

  /** Cleared by any collection. A reference queue would still be filling when Lisp next looks. */
  private WeakReference<Object> bait = new WeakReference<>(new Object());

  private Weakness(String kind) {
    weakKeys = !kind.equals("value");
    weakValues = !kind.equals("key");
  }

  /** Returns what the {@code :weakness} option asks for, or null if every entry is to stay. */
  static @Nullable Weakness of(Object option) {
    return option == NIL || Symbol.is(option, "key-or-value")
        ? null
        : new Weakness(Symbol.fromLisp(option).name());
  }

  Object holdKey(Object key) {
    return weakKeys ? hold(key) : key;
  }

  Object holdValue(Object value) {
    return weakValues ? hold(value) : value;
  }

  /** A number can be in use while the box that brought it here is not. */
  private static Object hold(Object part) {
    return part instanceof Number ? part : new Held(part);
  }

  /** Returns the key or value that a slot stands for, or null if it is gone. */
  static @Nullable Object read(@Nullable Object stored) {
    return stored instanceof Held held ? held.get() : stored;
  }

  /** Tells whether the collector has run since this last said so. */
  boolean noticeCollection() {
    if (!bait.refersTo(null)) {
      return false;
    }
    bait = new WeakReference<>(new Object());
    return true;
  }
}
