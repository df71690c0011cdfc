package dev.wick.editor.input;

/** The bits of an event's modifier mask. They are the bits that Lisp uses in a character event. */
public final class Modifiers {
  public static final int NONE = 0;
  public static final int ALT = 1 << 22;
  public static final int SUPER = 1 << 23;
  public static final int HYPER = 1 << 24;
  public static final int SHIFT = 1 << 25;
  public static final int CONTROL = 1 << 26;
  public static final int META = 1 << 27;

  private Modifiers() {}
}
