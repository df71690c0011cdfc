package dev.wick.lisp.regex;

import java.util.Arrays;
import java.util.Objects;

/** The syntax that characters have when no mode says otherwise. */
public final class StandardSyntax implements Classifier {
  public static final StandardSyntax INSTANCE = new StandardSyntax();

  private static final String ASCII =
      ".........  .  .................."
          + " .\".ww_.()__._._wwwwwwwwww..___."
          + ".wwwwwwwwwwwwwwwwwwwwwwwwww(\\)._"
          + ".wwwwwwwwwwwwwwwwwwwwwwwwww(_)..";

  private final SyntaxClass[] ascii = new SyntaxClass[ASCII.length()];

  private StandardSyntax() {
    for (int c = 0; c < ascii.length; c++) {
      ascii[c] = designated(ASCII.charAt(c));
    }
  }

  @Override
  public SyntaxClass syntaxAt(int position, int character) {
    return of(character);
  }

  /** The class of {@code character}. */
  public SyntaxClass of(int character) {
    return character < ascii.length ? ascii[character] : Runs.CLASSES[Runs.indexOf(character)];
  }

  /** The last character of the run that starts at {@code first} and shares its syntax. */
  public int endOfRun(int first) {
    return first < ascii.length ? first : Runs.STARTS[Runs.indexOf(first) + 1] - 1;
  }

  /** The other half of the pair that the opening or closing {@code bracket} belongs to. */
  public int partnerOf(int bracket) {
    boolean opens = of(bracket) == SyntaxClass.OPEN;
    SyntaxClass wanted = opens ? SyntaxClass.CLOSE : SyntaxClass.OPEN;
    int partner = bracket;
    while (of(partner) != wanted) {
      partner += opens ? 1 : -1;
    }
    return partner;
  }

  private static SyntaxClass designated(char designator) {
    return Objects.requireNonNull(SyntaxClass.designatedBy(designator));
  }

  /** The characters above ASCII, decoded when the first of them is asked for. */
  private static final class Runs {
    /** Each word is the first character of a run, in hexadecimal, and its class. */
    private static final String TABLE =
        """
      80w A0- A1. A2_ A5w A6_ A7. A8_ AB. AC_ B2w B4_ B5w B6_ B9w BA_ BB. BC_ BF. C0w D7_ D8w \
      F7_ F8w 2C7_ 2C8w 2C9_ 2CAw 2D0_ 2D1w 2D8_ 2DCw 2DD_ 2DEw 384_ 386w 5BE. 5BFw 5C0. 5C1w \
      5C3. 5C4w 5C6. 5C7w 5F3. 5F5w E2F_ E30w E3F_ E40w E46_ E47w E4F_ E50w E5A_ E5Cw EAF_ \
      EB0w EC6_ EC7w F00. F0Cw F0D. F19w F1A. F20w F34. F35w F36. F37w F38. F40w F7F. F80w \
      F85. F86w FBE. FD0w 1361. 1369w 2000- 200C. 2028w 202F- 2030. 2039_ 203B. 2044_ 2045( \
      2046) 2047. 2052_ 2053. 205F- 2060w 207D( 207E) 207Fw 208D( 208E) 208Fw 20AC_ 20ADw \
      2103_ 2104w 2109_ 210Aw 2116. 2117w 2121_ 2123w 2153_ 2155w 215B_ 215Fw 2190_ 2329( \
      232A) 232B_ 23B4( 23B5) 23B6_ 2450w 2460_ 246Fw 2474_ 24B6w 2500_ 254Cw 2592_ 2593w \
      25A0_ 25A2w 25A3_ 25AAw 25B2_ 25B4w 25B6_ 25B8w 25BC_ 25BEw 25C0_ 25C2w 25C6_ 25C9w \
      25CB_ 25CCw 25CE_ 25D2w 25EF_ 25F0w 2605_ 2607w 260E_ 2610w 261C_ 261Dw 261E_ 261Fw \
      2640_ 2641w 2642_ 2643w 2660_ 2662w 2663_ 2666w 2667_ 266Bw 266C_ 266Ew 266F_ 2670w \
      2768( 2769) 276A( 276B) 276C( 276D) 276Ew 2770( 2771) 2772( 2773) 2774( 2775) 2776w \
      27E6( 27E7) 27E8( 27E9) 27EA( 27EB) 27ECw 2983( 2984) 2985( 2986) 2987( 2988) 2989( \
      298A) 298B( 298C) 298D( 298E) 298F( 2990) 2991( 2992) 2993( 2994) 2995( 2996) 2997( \
      2998) 2999w 29FC( 29FD) 29FEw 2A00_ 2C00w 2E00. 2E80w 3000- 3001. 3004w 3008( 3009) \
      300A( 300B) 300C( 300D) 300E( 300F) 3010( 3011) 3012_ 3014( 3015) 3016( 3017) 3018( \
      3019) 301A( 301B) 301C_ 301Dw 30FB. 30FCw 3200_ 321Dw 3220_ 322Aw 3260_ 327Cw 327E_ \
      3280w 3380_ 3385w 3388_ 33CBw 33CF_ 33D1w 33D3_ 33D4w 33D6_ 33D7w 33D8_ 33D9w 33DB_ \
      33DEw AADB_ AAE0w FD3E( FD3F) FD40w FE35( FE36) FE37( FE38) FE39( FE3A) FE3B( FE3C) \
      FE3D( FE3E) FE3F( FE40) FE41( FE42) FE43( FE44) FE45w FE59( FE5A) FE5B( FE5C) FE5D( \
      FE5E) FE5Fw FF01. FF04_ FF05. FF08( FF09) FF0A. FF0B_ FF0C. FF10w FF1A. FF1C_ FF1F. \
      FF21w FF3B( FF3C_ FF3D) FF3E_ FF41w FF5B( FF5C_ FF5D) FF5E_ FF5F( FF60) FF61. FF62( \
      FF63) FF64. FF66w FFE0_ FFE4w FFE5_ FFE6w 1FB00_ 1FBCB. 1FC00w \
      400000w""";

    private static final int[] STARTS;
    private static final SyntaxClass[] CLASSES;

    static {
      String[] words = TABLE.split(" ", -1);
      STARTS = new int[words.length];
      CLASSES = new SyntaxClass[words.length];
      for (int i = 0; i < words.length; i++) {
        int last = words[i].length() - 1;
        STARTS[i] = Integer.parseInt(words[i], 0, last, 16);
        CLASSES[i] = designated(words[i].charAt(last));
      }
    }

    static int indexOf(int character) {
      int found = Arrays.binarySearch(STARTS, character);
      return found >= 0 ? found : -found - 2;
    }
  }
}
