package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import java.text.Collator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares strings as people would: by language, by version number or by likeness. */
final class OrderingBuiltins {
  private OrderingBuiltins() {}

  @Builtin(
      name = "string-version-lessp",
      doc =
          """
          Tell whether FIRST sorts before SECOND when digits count as numbers.
          So "page9" comes before "page10". Each is a string or a symbol.""")
  static boolean versionLessp(Object first, Object second) {
    return VersionOrder.compare(
            StringComparisonBuiltins.textOf(first).toString(),
            StringComparisonBuiltins.textOf(second).toString())
        < 0;
  }

  @Builtin(
      name = "string-collate-lessp",
      doc =
          """
          Tell whether FIRST sorts before SECOND by the rules of a language.
          LOCALE is a name such as "sv_SE.UTF-8", by default the environment's.
          "C" and "POSIX" sort by character code. Non-nil IGNORE-CASE ignores case.""")
  static boolean collateLessp(
      Interpreter lisp,
      Object first,
      Object second,
      @Opt @Nullable String locale,
      boolean ignoreCase) {
    return collate(lisp, text(first, ignoreCase), text(second, ignoreCase), locale) < 0;
  }

  @Builtin(
      name = "string-collate-equalp",
      doc =
          """
          Tell whether FIRST and SECOND sort alike by the rules of a language.
          LOCALE and IGNORE-CASE work as in `string-collate-lessp'.""")
  static boolean collateEqualp(
      Interpreter lisp,
      Object first,
      Object second,
      @Opt @Nullable String locale,
      boolean ignoreCase) {
    return collate(lisp, text(first, ignoreCase), text(second, ignoreCase), locale) == 0;
  }

  private static String text(Object value, boolean ignoreCase) {
    String text = StringComparisonBuiltins.textOf(value).toString();
    return ignoreCase ? text.toLowerCase(Locale.ROOT) : text;
  }

  private static String defaultLocale(Interpreter lisp) {
    Map<String, String> variables = lisp.service(Environment.class).variables();
    for (String name : List.of("LC_ALL", "LC_COLLATE", "LANG")) {
      String value = variables.getOrDefault(name, "");
      if (!value.isEmpty()) {
        return language(value) == null ? "C" : value;
      }
    }
    return "C";
  }

  private static int collate(
      Interpreter lisp, String first, String second, @Nullable String chosen) {
    String locale = chosen == null ? defaultLocale(lisp) : chosen;
    int byCode = Arrays.compare(first.codePoints().toArray(), second.codePoints().toArray());
    if (locale.equals("C") || locale.equals("POSIX") || locale.startsWith("C.")) {
      return byCode;
    }
    Locale language = language(locale);
    if (language == null) {
      throw Errors.error("Invalid locale " + locale + ": No such file or directory");
    }
    int byLanguage = Collator.getInstance(language).compare(first, second);
    return byLanguage == 0 ? byCode : byLanguage;
  }

  private static @Nullable Locale language(String name) {
    Locale locale = Locale.forLanguageTag(name.split("[.@]", 2)[0].replace('_', '-'));
    return Arrays.asList(Locale.getISOLanguages()).contains(locale.getLanguage()) ? locale : null;
  }

  @Builtin(
      name = "string-distance",
      doc =
          """
          Return the fewest insertions, deletions and changes that turn FIRST into SECOND.
          They count characters, or bytes if BY-BYTES is non-nil.""")
  static long distance(
      Interpreter lisp, LispString first, LispString second, @Opt boolean byBytes) {
    LispString source = byBytes ? MultibyteBuiltins.asUnibyte(first) : first;
    LispString target = byBytes ? MultibyteBuiltins.asUnibyte(second) : second;
    int[] costs = new int[target.length() + 1];
    Arrays.setAll(costs, length -> length);
    for (int i = 0; i < source.length(); i++) {
      lisp.checkQuit();
      int diagonal = costs[0]++;
      for (int j = 0; j < target.length(); j++) {
        int byChanging = diagonal + (source.get(i) == target.get(j) ? 0 : 1);
        diagonal = costs[j + 1];
        costs[j + 1] = Math.min(byChanging, Math.min(costs[j], diagonal) + 1);
      }
    }
    return costs[target.length()];
  }
}
