package dev.wick.editor.coding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the encoding of a file. Whatever it picks writes the same bytes again. */
final class Detector {
  private final List<Block> blocks;
  private final Survey survey;
  private final Preferences preferences;

  Detector(List<Block> blocks, Survey survey, Preferences preferences) {
    this.blocks = blocks;
    this.survey = survey;
    this.preferences = preferences;
  }

  /** Returns {@code requested}, with whatever it leaves open settled. */
  Encoding settle(Encoding requested) {
    Encoding marked = Encoding.markedIn(blocks.get(0));
    if (requested == Encoding.UTF_16 && marked != null && marked.hasTwoByteUnits()) {
      return marked;
    }
    if (requested == Encoding.UTF_8_AUTO) {
      return marked == Encoding.UTF_8_WITH_SIGNATURE ? marked : Encoding.UTF_8;
    }
    if (requested != Encoding.UNDECIDED && requested != Encoding.PREFER_UTF_8) {
      return requested;
    }
    // An odd last byte would not survive saving as UTF-16.
    if (marked != null && !(marked.hasTwoByteUnits() && hasOddSize())) {
      return marked;
    }
    return unmarked(requested);
  }

  private Encoding unmarked(Encoding requested) {
    if (survey.hasNul()) {
      Encoding wide = hasOddSize() ? null : UnmarkedUtf16.find(blocks.get(0), survey);
      if (wide != null) {
        return wide;
      }
      if (requested == Encoding.UNDECIDED) {
        return Encoding.NO_CONVERSION;
      }
    }
    if (survey.isAscii()) {
      Encoding shifting = survey.hasShift() && preferences.followsEscapes() ? shifting() : null;
      return shifting == null ? requested : shifting;
    }
    boolean utf8First =
        requested == Encoding.PREFER_UTF_8 || preferences.encodings().indexOf(Encoding.UTF_8) == 0;
    if (utf8First && !survey.hasInvalidUtf8()) {
      return Encoding.UTF_8;
    }
    return eightBit(new Sample(blocks));
  }

  private @Nullable Encoding shifting() {
    byte[] bytes = Block.join(blocks);
    for (Encoding encoding : LegacyEncodings.ALL) {
      if (encoding.codec instanceof ShiftingCodec codec && codec.reproduces(bytes)) {
        return encoding;
      }
    }
    return null;
  }

  private Encoding eightBit(Sample sample) {
    for (Encoding encoding : preferences.encodings()) {
      if (encoding.codec instanceof Utf8Codec && !survey.hasInvalidUtf8()) {
        return Encoding.UTF_8;
      }
      if (encoding.isCodePage() && sample.readAs(encoding).isSound()) {
        return encoding;
      }
    }
    if (survey.isMostlyUtf8()) {
      return Encoding.UTF_8;
    }
    Encoding guessed = sample.isWestern() ? null : Guesser.guess(sample);
    if (guessed != null) {
      return guessed;
    }
    if (!survey.hasUpperControl()) {
      return Encoding.LATIN_1;
    }
    Encoding windows = Encoding.required("windows-1252");
    return sample.readAs(windows).isSound() ? windows : Encoding.RAW_TEXT;
  }

  private boolean hasOddSize() {
    return Block.size(blocks) % 2 != 0;
  }
}
