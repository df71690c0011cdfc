package dev.wick.lisp.regex;

import org.jspecify.annotations.Nullable;

/**
 * Finds matches, one search at a time.
 *
 * <p>A match is reported as the start and end of each group in turn, from group 0, with -1 for a
 * group that took no part. Null means that there is none. A search that needs more than eight
 * million open choices throws {@link MatchOverflowException}.
 */
public final class Matcher {
  private final Runnable interruptCheck;
  private final Window text;

  /** Makes a matcher that runs {@code interruptCheck} often, which may throw to end a search. */
  public Matcher(Runnable interruptCheck) {
    this.interruptCheck = interruptCheck;
    this.text = new Window(interruptCheck);
  }

  /** The match that starts at {@code at} and ends no later than {@code stop}. */
  public int @Nullable [] matchAt(
      Regex regex, Subject subject, Classifier classifier, int at, int stop) {
    text.open(subject);
    return new Backtracker(regex, text, stop, classifier, interruptCheck).matchAt(at);
  }

  /** The match between {@code from} and {@code bound} that starts first. */
  public int @Nullable [] searchForward(
      Regex regex, Subject subject, Classifier classifier, int from, int bound) {
    text.open(subject);
    Backtracker backtracker = new Backtracker(regex, text, bound, classifier, interruptCheck);
    int last = Math.min(bound, latestStart(regex));
    int at = nextCandidate(regex, classifier, from, last, bound);
    while (at <= last) {
      int[] match = backtracker.matchAt(at);
      if (match != null) {
        return match;
      }
      at = nextCandidate(regex, classifier, backtracker.nextStart(at), last, bound);
    }
    return null;
  }

  /** The match between {@code bound} and {@code from} that starts last. */
  public int @Nullable [] searchBackward(
      Regex regex, Subject subject, Classifier classifier, int from, int bound) {
    text.open(subject);
    Backtracker backtracker = new Backtracker(regex, text, from, classifier, interruptCheck);
    int at = regex.prefix.previous(text, Math.min(from, latestStart(regex)), bound, from);
    while (at >= bound) {
      int[] match = backtracker.matchAt(at);
      if (match != null) {
        return match;
      }
      at = regex.prefix.previous(text, at - 1, bound, from);
    }
    return null;
  }

  private int latestStart(Regex regex) {
    if (regex.leadingAnchor == Anchor.SUBJECT_START) {
      return text.start();
    }
    return regex.leadingAnchor == Anchor.POINT ? text.point() : text.end();
  }

  private int nextCandidate(Regex regex, Classifier classifier, int from, int last, int stop) {
    if (regex.leadingAnchor == Anchor.LINE_START) {
      return from == text.start()
          ? from
          : text.skip(CharSet.NOT_NEWLINE, from - 1, last, classifier) + 1;
    }
    int at = regex.prefix.next(text, from, last, stop);
    Instruction run = regex.leadingRun;
    // Most runs, such as the words before an @, are followed by the wrong character.
    while (run != null && run.possessive && at <= last) {
      int end = text.skip(run.set, at, stop, classifier);
      if (end == stop || regex.code[run.next].lookahead.admits(text.charAt(end))) {
        break;
      }
      at = regex.prefix.next(text, end + 1, last, stop);
    }
    return at;
  }
}
