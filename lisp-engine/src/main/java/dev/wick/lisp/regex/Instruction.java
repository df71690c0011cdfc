package dev.wick.lisp.regex;

/**
 * One step of a compiled pattern. Which fields count depends on the {@link Op}. The compiler and
 * the optimizer fill them in, and nothing changes them afterwards.
 */
final class Instruction {
  private static final int[] NO_TEXT = {};

  enum Op {
    /** Consumes {@code text}. */
    TEXT,
    /** Consumes one member of {@code set}. */
    ONE,
    /** Consumes {@code min} to {@code max} members of {@code set}, as many as will do. */
    RUN,
    /** Goes on at {@code next} and, should that fail, at {@code other}. */
    FORK,
    /** Goes on at {@code next}. */
    JUMP,
    /** Stores the position in {@code register}. */
    SAVE,
    /** Leaves a loop for {@code other} if the position is still that in {@code register}. */
    EXIT_IF_EMPTY,
    /** Fails unless {@code anchor} holds. */
    ASSERT,
    /** Consumes the text between the positions in {@code register} and the one after it. */
    BACK_REFERENCE,
    /** Ends the match. */
    MATCH
  }

  final Op op;

  /** The characters that can be next when this instruction leads to a match. */
  final Lookahead lookahead = new Lookahead();

  /** How many of the loops around this instruction watch for an empty round. */
  final int loopDepth;

  int next;
  int other;
  int register;
  int min;
  int max;
  int[] text = NO_TEXT;
  CharSet set = CharSet.NOT_NEWLINE;
  Anchor anchor = Anchor.POINT;

  /** Whether giving back part of a run is pointless, as what follows cannot start inside it. */
  boolean possessive;

  Instruction(Op op, int next, int loopDepth) {
    this.op = op;
    this.next = next;
    this.loopDepth = loopDepth;
  }
}
