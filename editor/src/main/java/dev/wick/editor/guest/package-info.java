/**
 * Puts headless editors at the service of Lisp, for {@code (require 'headless)} and {@code
 * --headless}. Start at {@link dev.wick.editor.guest.Guests}.
 *
 * <p>It uses only what any Java test could.
 */
@NullMarked
package dev.wick.editor.guest;

import org.jspecify.annotations.NullMarked;
