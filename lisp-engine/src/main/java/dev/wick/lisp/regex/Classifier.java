package dev.wick.lisp.regex;

/** Tells the matcher what kind of character it is looking at. */
public interface Classifier {
  /** The syntax of {@code character}, which stands at {@code position} in the subject. */
  SyntaxClass syntaxAt(int position, int character);

  /** Whether {@code character} is in the category with the mnemonic {@code category}. */
  default boolean hasCategory(int character, int category) {
    return StandardCategories.has(character, category);
  }

  /** Whether a word ends between two word constituents, as it does where the script changes. */
  default boolean splitsWord(int before, int after) {
    return (before > 0xFF || after > 0xFF) && Scripts.splitWord(before, after);
  }
}
