package dev.wick.lisp.builtin.match;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.format.QuoteStyle;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import org.jspecify.annotations.Nullable;

/** Replacing the text that the last search matched. */
final class ReplaceBuiltins {
  private ReplaceBuiltins() {}

  @Builtin(
      name = "replace-match",
      doc =
          """
      Put NEWTEXT in place of the last match, or of its group SUBEXP.
      With STRING, the string that was matched, return a changed copy of it.
      Otherwise change the current buffer and leave point after the new text.

      Unless FIXEDCASE is non-nil, the new text is put in capitals, or has its
      words capitalized, if that is how the old text was written.
      Unless LITERAL is non-nil, `\\&' in NEWTEXT stands for the old text,
      `\\N' for the text of group N and `\\\\' for one backslash.""")
  static @Nullable LispString replaceMatch(
      Interpreter lisp,
      WordCharacters words,
      Matching matching,
      LispString newtext,
      @Opt boolean fixedcase,
      boolean literal,
      @Nullable LispString string,
      @Nullable Integer subexp) {
    MatchData data = matching.data();
    int group = replacedGroup(data, subexp);
    int from = data.start(group);
    int to = data.end(group);
    if (from > to || (string != null && to > string.length())) {
      throw Errors.outOfRange((long) from, (long) to);
    }
    if (string == null) {
      matching.host().requireAccessible(from, to);
    }
    LispString replacement = literal ? newtext : expand(lisp, matching, newtext, group, string);
    if (!fixedcase) {
      LispString old = MatchDataBuiltins.groupText(matching, group, string);
      replacement = CasePattern.of(old, words).applyTo(replacement, words);
    }
    if (string != null) {
      return new LispStringBuilder()
          .append(string, 0, from)
          .append(replacement)
          .append(string, to, string.length())
          .build();
    }
    matching.host().replaceBufferText(from, to, replacement);
    matching.setData(data.afterReplacing(from, to, replacement.length()));
    return null;
  }

  private static int replacedGroup(MatchData data, @Nullable Integer subexp) {
    int group = subexp == null ? 0 : subexp;
    if (group < 0) {
      throw Errors.outOfRange((long) group, 0L, (long) data.groupCount());
    }
    if (!data.matched(group)) {
      Object asked = subexp == null ? NIL : Long.valueOf(group);
      throw new LispError(
          "error", LispString.of("replace-match subexpression does not exist"), asked);
    }
    return group;
  }

  /** Fills in the backslash sequences of {@code template}. */
  private static LispString expand(
      Interpreter lisp,
      Matching matching,
      LispString template,
      int replaced,
      @Nullable LispString string) {
    LispStringBuilder result = new LispStringBuilder();
    int copied = 0;
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) != '\\') {
        continue;
      }
      result.append(template, copied, i);
      int code = ++i < template.length() ? template.charAt(i) : -1;
      copied = i + 1;
      if (code == '&' || (code >= '1' && code <= '9')) {
        int group = code == '&' ? replaced : code - '0';
        if (matching.data().matched(group)) {
          result.append(MatchDataBuiltins.groupText(matching, group, string));
        }
      } else if (code == '\\') {
        copied = i;
      } else if (code == '?' && string != null) {
        // Left for a replacing command, which asks the user for this part.
        copied = i - 1;
      } else {
        throw QuoteStyle.error(lisp, "Invalid use of `\\' in replacement text");
      }
    }
    if (copied == 0) {
      return template;
    }
    LispString expanded = result.append(template, copied, template.length()).build();
    return string == null ? expanded.plainSubstring(0, expanded.length()) : expanded;
  }
}
