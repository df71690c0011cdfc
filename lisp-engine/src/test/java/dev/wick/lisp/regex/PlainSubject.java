package dev.wick.lisp.regex;

/** The characters of a Java string, with no point. */
final class PlainSubject implements Subject {
  private final int[] characters;

  PlainSubject(String text) {
    characters = text.codePoints().toArray();
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int end() {
    return characters.length;
  }

  @Override
  public int point() {
    return -1;
  }

  @Override
  public void read(int from, int to, int[] into) {
    System.arraycopy(characters, from, into, 0, to - from);
  }
}
