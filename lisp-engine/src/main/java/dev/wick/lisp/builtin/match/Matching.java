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
  private @Nullable Settings settings;

  public Matching(Interpreter lisp) {
    this.lisp = lisp;
    this.matcher = new Matcher(lisp.quitCheck());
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
    if (settings().inhibitChanges.valueOrNil() == NIL) {
      data = found;
    }
  }

  /** Compiles {@code source} as the search settings ask, or signals {@code invalid-regexp}. */
  public Regex compile(LispString source, Dialect dialect) {
    LispString pattern =
        dialect != Dialect.LITERAL && settings().spaces.valueOrNil() instanceof LispString spaces
            ? LaxSpaces.expand(source, spaces)
            : source;
    CaseFolding folding =
        settings().caseFold.valueOrNil() == NIL ? CaseFolding.NONE : CaseFolding.STANDARD;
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

  private Settings settings() {
    if (settings == null) {
      settings = new Settings(lisp);
    }
    return settings;
  }

  /** Interned on first use, by which time the image can supply their values. */
  private static final class Settings {
    final Symbol caseFold;
    final Symbol spaces;
    final Symbol inhibitChanges;

    Settings(Interpreter lisp) {
      caseFold = lisp.intern("case-fold-search");
      spaces = lisp.intern("search-spaces-regexp");
      inhibitChanges = lisp.intern("inhibit-changing-match-data");
    }
  }

  /** Where a match may start. */
  public enum Scan {
    HERE,
    FORWARD,
    BACKWARD
  }
}
