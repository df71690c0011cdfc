package dev.wick.editor.file;

import java.nio.charset.Charset;

/** A line of ordinary text in each kind of encoding that detection should recognise. */
enum Prose {
  UTF_8("UTF-8", "utf-8", Lines.FRENCH),
  UTF_8_MARKED("UTF-8", "utf-8-with-signature", Lines.FRENCH),
  UTF_16LE("UTF-16LE", "utf-16le", Lines.FRENCH),
  UTF_16BE("UTF-16BE", "utf-16be", Lines.RUSSIAN),
  UTF_16LE_MARKED("UTF-16LE", "utf-16le-with-signature", Lines.JAPANESE),
  UTF_16BE_MARKED("UTF-16BE", "utf-16be-with-signature", Lines.FRENCH),
  LATIN_1("ISO-8859-1", "iso-latin-1", "Größe, Maße und Übermaß für die Tür."),
  WINDOWS_1252("windows-1252", "windows-1252", Lines.FRENCH),
  WINDOWS_1251("windows-1251", "windows-1251", Lines.RUSSIAN),
  KOI8("KOI8-R", "cyrillic-koi8", Lines.RUSSIAN),
  DOS_CYRILLIC("IBM866", "cp866", Lines.RUSSIAN),
  GREEK("ISO-8859-7", "greek-iso-8bit", "Το πρωί πήγαμε στην αγορά και πήραμε ψωμί για το σπίτι."),
  SHIFT_JIS("Shift_JIS", "japanese-shift-jis", Lines.JAPANESE),
  EUC_JP("EUC-JP", "japanese-iso-8bit", Lines.JAPANESE),
  ISO_2022_JP("ISO-2022-JP", "iso-2022-jp", Lines.JAPANESE),
  GBK("GBK", "chinese-gbk", "今天早上我们去市场买了一些水果，然后回家和朋友一起吃饭。"),
  BIG5("Big5", "chinese-big5", "今天早上我們去市場買了一些水果，然後回家和朋友一起吃飯。"),
  EUC_KR("EUC-KR", "korean-iso-8bit", "오늘 아침에 우리는 시장에 가서 과일을 사고 집으로 돌아왔습니다.");

  final String coding;
  final String text;
  private final String charset;

  Prose(String charset, String coding, String text) {
    this.charset = charset;
    this.coding = coding;
    this.text = text;
  }

  byte[] bytes(String contents) {
    String mark = coding.endsWith("-with-signature") ? "\uFEFF" : "";
    return (mark + contents).getBytes(Charset.forName(charset));
  }

  private static final class Lines {
    static final String FRENCH = "L’élève a payé 5 € pour un café et un œuf.";
    static final String RUSSIAN = "Утром мы пошли на рынок и купили свежего хлеба для всей семьи.";
    static final String JAPANESE = "今朝は市場へ行って、りんごとパンを買いました。";
  }
}
