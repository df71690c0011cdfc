package dev.wick.lisp.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a pattern's instructions at one place after another, for one search.
 *
 * <p>The stack holds frames of three numbers. An open choice is an instruction and the lowest and
 * highest position at which to resume it. An undo record is a complemented register number and the
 * old value.
 *
 * <p>Remembering visited states slows easy matches down, so it starts only when the work done is
 * out of proportion to the text covered.
 */
final class Backtracker {
  private static final int FAILED = -1;
  private static final int FRAME = 3;
  private static final int MAX_STACK = FRAME << 23;
  private static final int WORK_BETWEEN_CHECKS = 4096;
  private static final int WORK_PER_CHARACTER = 16;
  private static final int MAX_CREDIT = 1 << 16;
  private static final int[] NO_FRAMES = {};

  private final Regex regex;
  private final Instruction[] code;
  private final Window text;
  private final Classifier classifier;
  private final Runnable interruptCheck;
  private final int stop;
  private final int[] registers;

  private int[] stack = NO_FRAMES;
  private int top;
  private int leadingRunEnd;
  private int @Nullable [] best;

  private @Nullable VisitedStates visited;
  private int fuel = WORK_BETWEEN_CHECKS;
  private long work;
  private int workOrigin = -1;
  private int reach;

  /** Prepares to find matches that end at or before {@code stop}. */
  Backtracker(Regex regex, Window text, int stop, Classifier classifier, Runnable interruptCheck) {
    this.regex = regex;
    this.code = regex.code;
    this.text = text;
    this.stop = stop;
    this.classifier = classifier;
    this.interruptCheck = interruptCheck;
    this.registers = new int[regex.registers];
  }

  /** After a failure at {@code start}, the next place further on that could still match. */
  int nextStart(int start) {
    return Math.max(start + 1, leadingRunEnd);
  }

  /** The bounds of the groups of the match that starts at {@code start}, or null. */
  int @Nullable [] matchAt(int start) {
    // Easy text already passed earns no credit, and states left behind need no memory.
    if (visited == null ? Math.abs(start - workOrigin) > MAX_CREDIT : start > visited.furthest()) {
      visited = null;
      work = 0;
      workOrigin = -1;
    }
    Arrays.fill(registers, -1);
    registers[0] = start;
    leadingRunEnd = -1;
    top = 0;
    run(0, start);
    while (top > 0) {
      resume();
    }
    return best;
  }

  /** Follows one path until it fails or matches, leaving the choices passed on the stack. */
  private void run(int firstPc, int firstPosition) {
    int pc = firstPc;
    int at = firstPosition;
    while (at != FAILED) {
      if (--fuel < 0) {
        checkProgress(at);
      }
      Instruction step = code[pc];
      int here = pc;
      pc = step.next;
      switch (step.op) {
        case TEXT -> at = consumeText(step.text, at);
        case ONE ->
            at = at < stop && step.set.contains(text.charAt(at), at, classifier) ? at + 1 : FAILED;
        case RUN -> at = consumeRun(here, at);
        case FORK -> {
          if (visited != null && !visited.add(state(here, at), at)) {
            return;
          }
          pc = fork(step, at);
        }
        case JUMP -> {}
        case SAVE -> save(step.register, at);
        case EXIT_IF_EMPTY -> pc = registers[step.register] == at ? step.other : pc;
        case ASSERT -> at = step.anchor.holds(text, at, stop, classifier) ? at : FAILED;
        case BACK_REFERENCE -> at = consumeGroup(step.register, at);
        case MATCH -> {
          accept(at);
          return;
        }
      }
    }
  }

  /** Undoes a register, or takes up the latest open choice. */
  private void resume() {
    top -= FRAME;
    int pc = stack[top];
    int lowest = stack[top + 1];
    if (pc < 0) {
      registers[~pc] = lowest;
      return;
    }
    int at = stack[top + 2];
    while (at > lowest && !mayMatch(pc, at)) {
      at--;
    }
    if (at > lowest) {
      stack[top + 2] = at - 1;
      top += FRAME;
    }
    run(pc, at);
  }

  private void accept(int end) {
    if (best == null || end > best[1]) {
      registers[1] = end;
      best = Arrays.copyOf(registers, regex.groupRegisters);
    }
    if (regex.preference == Regex.Preference.FIRST || end == stop) {
      top = 0;
    }
  }

  private boolean mayMatch(int pc, int at) {
    return at == stop || code[pc].lookahead.admits(text.charAt(at));
  }

  private int fork(Instruction fork, int at) {
    if (!mayMatch(fork.next, at)) {
      return fork.other;
    }
    if (mayMatch(fork.other, at)) {
      push(fork.other, at, at);
    }
    return fork.next;
  }

  private void save(int register, int at) {
    if (top > 0) {
      push(~register, registers[register], 0);
    }
    registers[register] = at;
  }

  private int consumeText(int[] expected, int at) {
    if (expected.length > stop - at) {
      return FAILED;
    }
    for (int i = 0; i < expected.length; i++) {
      int c = text.charAt(at + i);
      if (c != expected[i] && regex.folding.canonical(c) != expected[i]) {
        fuel -= i;
        return FAILED;
      }
    }
    return at + expected.length;
  }

  private int consumeGroup(int register, int at) {
    int from = registers[register];
    int length = registers[register + 1] - from;
    if (from < 0 || length < 0 || length > stop - at) {
      return FAILED;
    }
    // Comparing in blocks keeps the window from sliding to and fro for each character.
    int[] block = new int[Math.min(length, 1024)];
    for (int done = 0; done < length; done += block.length) {
      int size = Math.min(block.length, length - done);
      fuel -= size;
      for (int i = 0; i < size; i++) {
        block[i] = regex.folding.canonical(text.charAt(from + done + i));
      }
      for (int i = 0; i < size; i++) {
        if (block[i] != regex.folding.canonical(text.charAt(at + done + i))) {
          return FAILED;
        }
      }
    }
    return at + length;
  }

  @SuppressWarnings("ReferenceEquality")
  private int consumeRun(int pc, int at) {
    Instruction run = code[pc];
    int end =
        visited == null
            ? text.skip(run.set, at, limitOf(run, at), classifier)
            : endOfUnvisitedRun(visited, pc, at);
    if (leadingRunEnd < 0 && run == regex.leadingRun) {
      leadingRunEnd = end;
    }
    fuel -= Math.max(end - at, 0);
    if (end - at < run.min) {
      return FAILED;
    }
    if (end - at > run.min && !run.possessive) {
      push(run.next, at + run.min, end - 1);
    }
    return end;
  }

  private int limitOf(Instruction run, int at) {
    return at + Math.min(run.max, stop - at);
  }

  /** An unbounded run need not go where it has been: all that follows from there has failed. */
  private int endOfUnvisitedRun(VisitedStates states, int pc, int at) {
    Instruction run = code[pc];
    if (run.max != Node.Repeat.UNBOUNDED) {
      return states.add(state(pc, at), at)
          ? text.skip(run.set, at, limitOf(run, at), classifier)
          : FAILED;
    }
    int end = text.skip(run.set, at, at + Math.min(run.min, stop - at), classifier);
    if (end - at < run.min || !states.add(state(pc, end), end)) {
      return FAILED;
    }
    while (end < stop
        && run.set.contains(text.charAt(end), end, classifier)
        && states.add(pc, end + 1)) {
      end++;
    }
    return end;
  }

  /**
   * What lies ahead also depends on how many enclosing loops are in a round that is still empty.
   */
  private int state(int pc, int at) {
    int emptyRounds = 0;
    for (int depth = 0; depth < code[pc].loopDepth; depth++) {
      emptyRounds += registers[regex.groupRegisters + depth] == at ? 1 : 0;
    }
    return pc + emptyRounds * code.length;
  }

  private void checkProgress(int at) {
    interruptCheck.run();
    work += WORK_BETWEEN_CHECKS - (long) fuel;
    fuel = WORK_BETWEEN_CHECKS;
    if (workOrigin < 0) {
      workOrigin = registers[0];
      reach = 0;
    }
    reach = Math.max(reach, Math.abs(at - workOrigin));
    if (visited == null && !regex.hasBackReferences && work > (long) WORK_PER_CHARACTER * reach) {
      visited = new VisitedStates();
    }
  }

  private void push(int pc, int lowest, int highest) {
    if (top == stack.length) {
      if (top == MAX_STACK) {
        throw new MatchOverflowException();
      }
      stack = Arrays.copyOf(stack, Math.max(2 * top, 8 * FRAME));
    }
    stack[top] = pc;
    stack[top + 1] = lowest;
    stack[top + 2] = highest;
    top += FRAME;
  }
}
