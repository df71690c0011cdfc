package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.coding.CodingSystem;
import dev.wick.editor.coding.Decoder;
import dev.wick.editor.coding.Encoder;
import dev.wick.editor.coding.Encoding;
import dev.wick.editor.coding.LineEnds;
import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Symbol;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Describes coding systems, and converts strings with them. */
final class CodingBuiltins {
  private static final List<LineEnds> NUMBERED = List.of(LineEnds.UNIX, LineEnds.DOS, LineEnds.MAC);

  private CodingBuiltins() {}

  @Builtin(name = "coding-system-p", doc = "Return t if OBJECT is nil or names a coding system.")
  static boolean isCodingSystem(Object object) {
    return Coding.find(object) != null;
  }

  @Builtin(
      name = "coding-system-base",
      doc = "Return the proper name of CODING with its line ends left undecided.")
  static Object base(Interpreter lisp, Coding coding) {
    return lisp.intern(coding.system().encoding().name());
  }

  @Builtin(
      name = "coding-system-mnemonic",
      doc = "Return the character that stands for CODING in the mode line.")
  static int mnemonic(Coding coding) {
    return coding.system().encoding().label().mnemonic();
  }

  @Builtin(
      name = "coding-system-type",
      doc = "Return the family of CODING, such as `utf-8', `utf-16', `charset' or `raw-text'.")
  static Object type(Interpreter lisp, Coding coding) {
    return lisp.intern(coding.system().encoding().label().type());
  }

  @Builtin(name = "coding--mime-name", doc = "Return the MIME name of CODING as a symbol, or nil.")
  static Object mimeName(Interpreter lisp, Coding coding) {
    String name = coding.system().encoding().label().mimeName();
    return name == null ? NIL : lisp.intern(name);
  }

  @Builtin(name = "coding--names", doc = "Return the proper name and aliases of CODING's base.")
  static List<Symbol> names(Interpreter lisp, Coding coding) {
    return coding.system().encoding().names().stream().map(lisp::intern).toList();
  }

  @Builtin(
      name = "coding-system-eol-type",
      doc =
          """
          Return 0, 1 or 2 as CODING ends lines with LF, CR LF or CR.
          If it leaves that open, return a vector of its three variants.
          Return nil if CODING is not a coding system.""")
  static Object eolType(Interpreter lisp, Object coding) {
    CodingSystem system = Coding.find(coding);
    if (system == null) {
      return NIL;
    }
    if (system.lineEnds() != LineEnds.UNDECIDED) {
      return (long) NUMBERED.indexOf(system.lineEnds());
    }
    Object[] variants = new Object[NUMBERED.size()];
    for (int i = 0; i < variants.length; i++) {
      variants[i] = lisp.intern(new CodingSystem(system.encoding(), NUMBERED.get(i)).name());
    }
    return new LispVector(variants);
  }

  @Builtin(name = "coding--bases", doc = "Return the proper names of all the encodings.")
  static List<Symbol> bases(Interpreter lisp) {
    return Encoding.all().stream().map(encoding -> lisp.intern(encoding.name())).toList();
  }

  @Builtin(
      name = "coding--unencodable",
      doc =
          """
          Return the offsets of the first COUNT characters of SOURCE that CODING cannot hold.
          SOURCE is a string, or (START . END) in the current buffer.""")
  static List<Integer> unencodable(Source source, Coding coding, @Natural int count) {
    List<Integer> offsets = new ArrayList<>();
    for (int from = 0; offsets.size() < count; ) {
      int offset = coding.system().encoding().firstUnencodable(source.text(), from);
      if (offset < 0) {
        break;
      }
      offsets.add(offset);
      from = offset + 1;
    }
    return offsets;
  }

  @Builtin(
      name = "coding--ascii-p",
      doc = "Return t if SOURCE, a string or (START . END) in the current buffer, is all ASCII.")
  static boolean isAscii(Source source) {
    return source.text().byteLength() == source.text().length();
  }

  @Builtin(name = "coding--encode", doc = "Return the bytes that CODING makes of SOURCE.")
  static LispString encode(Interpreter lisp, Source source, Coding coding) {
    Coding.noteUse(lisp, coding.system());
    return LispString.unibyte(bytes(source, coding));
  }

  @Builtin(name = "coding--decode", doc = "Return the text that the bytes SOURCE hold in CODING.")
  static LispString decode(Interpreter lisp, Source source, Coding coding) {
    byte[] bytes = bytes(source, Coding.fromLisp(NIL));
    try {
      Decoder decoder =
          new Decoder(lisp.quitCheck())
              .read(new ByteArrayInputStream(bytes), bytes.length, bytes.length);
      return string(coding.decode(lisp, decoder));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  static LispString string(ReadableText text) {
    return text.byteLength() == text.length()
        ? LispString.latin1(text.bytes(0, text.length()))
        : LispString.multibyte(text.characters(0, text.length()), text.length());
  }

  private static byte[] bytes(Source source, Coding coding) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Encoder.write(source.text(), coding.system(), bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
