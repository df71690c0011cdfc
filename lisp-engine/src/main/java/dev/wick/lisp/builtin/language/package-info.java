/**
 * The built-ins that expose the language itself: symbols, variables, functions, macros, errors,
 * hooks and loading. The rest of these topics is Lisp, in the {@code core} folder.
 */
@NullMarked
package dev.wick.lisp.builtin.language;

import org.jspecify.annotations.NullMarked;
