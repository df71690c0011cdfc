package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.regex.StandardSyntax;
import dev.wick.lisp.regex.SyntaxClass;

/** Says which characters make up words. The editor supplies one that follows the syntax table. */
@Service
public interface WordCharacters {
  boolean contains(int character);

  /** The word characters of the standard syntax. */
  final class Standard implements WordCharacters {
    @Override
    public boolean contains(int character) {
      return StandardSyntax.INSTANCE.of(character) == SyntaxClass.WORD;
    }
  }
}
