package dev.wick.lisp.builtin.match;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.CaseFolding;
import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.InvalidRegexException;
import dev.wick.lisp.regex.MatchOverflowException;
import dev.wick.lisp.regex.Matcher;
import dev.wick.lisp.regex.Regex;
import dev.wick.lisp.regex.Subject;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** One interpreter's compiled patterns, matcher and match data. */
@Service
public final class Matching {
  private final Interpreter lisp;
  private final StringCache<Regex> patterns = new StringCache<>();
  private final Matcher matcher;
  private MatchHost host = new StandaloneHost();
  private MatchData data = MatchData.EMPTY;
  private @Nullable Symbol caseFoldSearch;
  private @Nullable Symbol inhibitChanges;

  public Matching(Interpreter lisp) {
    this.lisp = lisp;
    this.matcher =
        new Matcher(
            new Runnable() {
              @Override
              public void run() {
                lisp.checkQuit();
              }
            });
  }

  public void setHost(MatchHost host) {
    this.host = host;
  }

  MatchHost host() {
    return host;
  }

  MatchData data() {
    return data;
  }

  void setData(MatchData data) {
    this.data = data;
  }

  /** Makes a search's result the match data, unless {@code inhibit-changing-match-data} is set. */
  public void record(MatchData found) {
    if (inhibitChanges == null) {
      inhibitChanges = lisp.intern("inhibit-changing-match-data");
    }
    if (inhibitChanges.valueOrNil() == NIL) {
      data = found;
    }
  }

  /**
   * Compiles {@code pattern} as {@code case-fold-search} asks, or signals {@code invalid-regexp}.
   */
  public Regex compile(LispString pattern, Dialect dialect) {
    if (caseFoldSearch == null) {
      caseFoldSearch = lisp.intern("case-fold-search");
    }
    CaseFolding folding =
        caseFoldSearch.valueOrNil() == NIL ? CaseFolding.NONE : CaseFolding.STANDARD;
    Regex regex = patterns.get(pattern, dialect.variant(folding));
    if (regex == null) {
      try {
        regex = dialect.compile(pattern.characters(), folding);
      } catch (InvalidRegexException e) {
        throw new LispError("invalid-regexp", LispString.of(String.valueOf(e.getMessage())));
      }
      patterns.put(pattern, dialect.variant(folding), regex);
    }
    return regex;
  }

  /** Runs one search, as {@link Matcher} describes, and leaves the match data alone. */
  public int @Nullable [] find(
      Scan scan, Regex regex, Subject subject, Classifier classifier, int from, int bound) {
    try {
      return switch (scan) {
        case HERE -> matcher.matchAt(regex, subject, classifier, from, bound);
        case FORWARD -> matcher.searchForward(regex, subject, classifier, from, bound);
        case BACKWARD -> matcher.searchBackward(regex, subject, classifier, from, bound);
      };
    } catch (MatchOverflowException e) {
      throw Errors.error(String.valueOf(e.getMessage()));
    }
  }

  /** Where a match may start. */
  public enum Scan {
    HERE,
    FORWARD,
    BACKWARD
  }
}
