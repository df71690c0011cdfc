package dev.wick.lisp.syntax;

/** What printed text is bound for, which decides the characters that need escapes. */
public enum Medium {
  /** A string or multibyte buffer, where a raw byte is written in octal. */
  MULTIBYTE_TEXT,
  /** A unibyte buffer, where {@code prin1} writes a character beyond ASCII in hexadecimal. */
  UNIBYTE_TEXT,
  /** Standard output or a function, which takes any character. */
  STREAM
}
