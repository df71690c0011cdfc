import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the table that {@code dev.wick.editor.screen.WidthTable} reads, so ICU need not ship. */
@SuppressWarnings("DefaultPackage") // The build runs this one file from source.
public final class WidthTableGenerator {
  private static final int UNSAFE = 4;
  private static final int PICTOGRAPH = 8;
  private static final int TRAIT_BITS = 4;
  private static final int SOFT_HYPHEN = 0xAD;

  private WidthTableGenerator() {}

  /** Writes the table below the classes folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      throw new IllegalArgumentException("Usage: WidthTableGenerator CLASSES-FOLDER");
    }
    Path folder = Files.createDirectories(Path.of(arguments[0], "dev/wick/editor/screen"));
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve("widths.bin"))))) {
      int previous = -1;
      for (int codePoint = 0; codePoint <= Character.MAX_CODE_POINT; codePoint++) {
        int traits = traits(codePoint);
        if (traits != previous) {
          out.writeInt((codePoint << TRAIT_BITS) | traits);
          previous = traits;
        }
      }
    }
  }

  private static int traits(int codePoint) {
    boolean pictograph = UCharacter.hasBinaryProperty(codePoint, UProperty.EXTENDED_PICTOGRAPHIC);
    return width(codePoint) | (isUnsafe(codePoint) ? UNSAFE : 0) | (pictograph ? PICTOGRAPH : 0);
  }

  private static boolean isUnsafe(int codePoint) {
    return switch (UCharacter.getType(codePoint)) {
      case UCharacterCategory.CONTROL,
          UCharacterCategory.SURROGATE,
          UCharacterCategory.LINE_SEPARATOR,
          UCharacterCategory.PARAGRAPH_SEPARATOR ->
          true;
      default ->
          UCharacter.hasBinaryProperty(codePoint, UProperty.BIDI_CONTROL)
              || UCharacter.hasBinaryProperty(codePoint, UProperty.NONCHARACTER_CODE_POINT);
    };
  }

  private static int width(int codePoint) {
    if (takesNoCell(codePoint)) {
      return 0;
    }
    int eastAsian = UCharacter.getIntPropertyValue(codePoint, UProperty.EAST_ASIAN_WIDTH);
    return eastAsian == UCharacter.EastAsianWidth.WIDE
            || eastAsian == UCharacter.EastAsianWidth.FULLWIDTH
        ? 2
        : 1;
  }

  private static boolean takesNoCell(int codePoint) {
    int jamo = UCharacter.getIntPropertyValue(codePoint, UProperty.HANGUL_SYLLABLE_TYPE);
    return switch (UCharacter.getType(codePoint)) {
      case UCharacterCategory.NON_SPACING_MARK, UCharacterCategory.ENCLOSING_MARK -> true;
      case UCharacterCategory.FORMAT ->
          codePoint != SOFT_HYPHEN
              && !UCharacter.hasBinaryProperty(codePoint, UProperty.PREPENDED_CONCATENATION_MARK);
      default ->
          jamo == UCharacter.HangulSyllableType.VOWEL_JAMO
              || jamo == UCharacter.HangulSyllableType.TRAILING_JAMO;
    };
  }
}
