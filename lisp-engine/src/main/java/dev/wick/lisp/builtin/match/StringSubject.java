package dev.wick.lisp.builtin.match;

import dev.wick.lisp.regex.Subject;
import dev.wick.lisp.value.LispString;

/** A Lisp string as the text of one search. */
final class StringSubject implements Subject {
  private final LispString string;

  StringSubject(LispString string) {
    this.string = string;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int end() {
    return string.length();
  }

  @Override
  public int point() {
    return -1;
  }

  @Override
  public void read(int from, int to, int[] into) {
    for (int i = from; i < to; i++) {
      into[i - from] = string.charAt(i);
    }
  }
}
