package dev.wick.lisp.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a Lisp function. The signature gives the arity and the type checks.
 *
 * <p>These parameters are supplied, and do not count as arguments: an {@code Interpreter}, a type
 * marked {@link Service}, and a parameter marked {@link Current}. The others are converted:
 *
 * <ul>
 *   <li>{@code Object} takes anything, and {@code boolean} is true for anything but nil.
 *   <li>{@code long} and {@code int} take a fixnum; see also {@link Natural} and {@link Char}.
 *   <li>{@code double} takes any number, and {@code String} takes a string.
 *   <li>{@code LispFunction} takes whatever {@code funcall} would.
 *   <li>Any other type converts with its own static {@code fromLisp}, whose last parameter is the
 *       value and whose other parameters are supplied.
 *   <li>A {@code @Nullable} parameter receives null for nil.
 *   <li>{@link Opt} starts the optional arguments, and a final {@code Object...} takes the rest.
 * </ul>
 *
 * <p>The result may be a Lisp value, a primitive, a {@code String} or a {@code List}. Null, false
 * and {@code void} give nil.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The function's name in Lisp. */
  String name();

  /** The docstring. It names each argument as the Java parameter does, in capitals. */
  String doc();

  /** The string that {@code interactive} would take, if the function is a command. */
  String[] interactive() default {};
}
