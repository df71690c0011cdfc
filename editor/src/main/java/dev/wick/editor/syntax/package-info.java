/**
 * Says what part each character plays, and moves over words, lists, strings and comments. Start at
 * {@link SyntaxTables}, or at {@link ParsingBuiltins} for the scanners.
 *
 * <p>A syntax table is a char-table whose entries are (CODE . MATCHING-CHARACTER). Tables live in
 * Lisp variables, so that the image and buffer-local values need no special care.
 *
 * <p>Invariant: any Lisp value in a table or a text property is safe; a malformed one means
 * whitespace.
 */
@NullMarked
package dev.wick.editor.syntax;

import org.jspecify.annotations.NullMarked;
