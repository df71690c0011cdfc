package dev.wick.lisp.regex;

/**
 * Says which characters a pattern treats as the same. An ASCII character may be the same only as
 * its other ASCII case.
 */
public interface CaseFolding {
  /** Every character matches only itself. */
  CaseFolding NONE = new StandardCase.Exact();

  /** Letters match their other cases, by Unicode's one-to-one mappings. */
  CaseFolding STANDARD = new StandardCase();

  /** The one character that stands for {@code character} and all that are the same as it. */
  int canonical(int character);

  /** Whether any other character is the same as {@code character}. */
  boolean hasVariants(int character);
}
