package dev.wick.editor.coding;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of text in a script other than Latin, from how often its letters occur. */
final class Guesser {
  private Guesser() {}

  static @Nullable Encoding guess(Sample sample) {
    // Kana give Japanese away in texts that are too short for statistics.
    for (String name : List.of("shift_jis", "euc-jp")) {
      if (sample.readAs(Encoding.required(name)).isJapanese()) {
        return bestOf(variants(name), sample);
      }
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample.bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    return name == null ? null : bestOf(variants(name.toLowerCase(Locale.ROOT)), sample);
  }

  /** Returns the encodings that go by {@code name} in practice, the usual one first. */
  private static List<String> variants(String name) {
    return switch (name) {
      case "shift_jis" -> List.of(name, "cp932");
      case "euc-jp" -> List.of(name, "eucjp-ms");
      case "euc-kr" -> List.of(name, "cp949");
      case "big5" -> List.of(name, "big5-hkscs");
      case "gb18030" -> List.of("gbk", name);
      case "ibm866" -> List.of("cp866");
      case "iso-8859-7" -> List.of(name, "windows-1253");
      // The two agree on the lower-case letters but one, and the Mac's is all but extinct.
      case "maccyrillic" -> List.of("windows-1251");
      case "windows-1252" -> List.of();
      default -> List.of(name);
    };
  }

  private static @Nullable Encoding bestOf(List<String> names, Sample sample) {
    return names.stream()
        .map(Encoding::named)
        .filter(Objects::nonNull)
        .filter(encoding -> encoding.isCodePage() && sample.readAs(encoding).isForeignScript())
        .min(Comparator.comparingInt(encoding -> sample.readAs(encoding).strays()))
        .orElse(null);
  }
}
