package dev.wick.lisp.image;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LambdaSource;
import dev.wick.lisp.eval.SpecialForm;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads values in the {@link Format} from one place in an image onwards. */
final class Decoder implements LambdaSource.Supplier {
  private static final int UNSHARED = -1;

  private final ImageReader reader;
  private final byte[] image;
  private int position;
  private int awaitedShared = UNSHARED;

  Decoder(ImageReader reader, byte[] image, int position) {
    this.reader = reader;
    this.image = image;
    this.position = position;
  }

  /** Reads the source of the closure that starts here. */
  @Override
  public LambdaSource get() {
    Decoder fresh = new Decoder(reader, image, position);
    return new LambdaSource(fresh.value(), fresh.value());
  }

  /** Reads the shared object {@code number}, which starts here. */
  Object shared(int number) {
    awaitedShared = number;
    return created(value());
  }

  /** Reads the part of a symbol's record that follows its name. */
  void fill(Symbol symbol) {
    Interpreter lisp = reader.lisp();
    int flags = image[position++];
    Object value = valueOrVoid();
    Object function = value();
    lisp.obarray().setProperties(symbol, value());
    if (symbol.isShared()) {
      return;
    }
    symbol.setFunction(function);
    if (function instanceof Closure closure) {
      closure.nameIfAnonymous(symbol);
    }
    if (value != null && (flags & Format.CONSTANT) != 0) {
      symbol.makeConstant(value);
    } else if (value != null) {
      symbol.setStoredValue(value);
    }
    fillVariable(lisp.variables(), symbol, flags);
  }

  private void fillVariable(Variables variables, Symbol symbol, int flags) {
    if ((flags & Format.SPECIAL) != 0) {
      symbol.makeSpecial();
    }
    if (valueOrVoid() instanceof Symbol target) {
      variables.makeAlias(symbol, target);
    }
    if ((flags & Format.LOCAL_WHEN_SET) != 0) {
      variables.makeLocalWhenSet(symbol);
    }
    Object watchers = value();
    if (watchers != NIL) {
      variables.setWatchers(symbol, watchers);
    }
  }

  private @Nullable Object valueOrVoid() {
    if (image[position] == Format.VOID) {
      position++;
      return null;
    }
    return value();
  }

  private Object value() {
    int tag = image[position++];
    return switch (tag) {
      case Format.SYMBOL -> reader.symbol(count());
      case Format.SHARED -> reader.shared(count());
      case Format.LIST -> list(count());
      case Format.FIXNUM -> (Object) number();
      case Format.BIGNUM -> Integers.of(new BigInteger(bytes()));
      case Format.FLOAT -> (Object) Double.longBitsToDouble(number());
      case Format.BYTES -> withProperties(LispString.unibyte(bytes()));
      case Format.STRING -> withProperties(multibyteString());
      case Format.VECTOR -> filled(new LispVector(new Object[count()]));
      case Format.RECORD -> filled(new LispRecord(new Object[count()]));
      case Format.BOOL_VECTOR -> new BoolVector(count(), BitSet.valueOf(bytes()));
      case Format.CHAR_TABLE -> charTable();
      case Format.HASH_TABLE -> hashTable();
      case Format.UNINTERNED -> uninterned();
      case Format.CLOSURE -> closure();
      case Format.BUILTIN -> reader.builtin(count());
      case Format.SPECIAL_FORM -> SpecialForm.values()[count()];
      case Format.OBARRAY -> reader.lisp().obarray();
      default -> throw new IllegalStateException("The Lisp image is damaged at " + position);
    };
  }

  /** Passes on a new container, which must come through here before its parts are read. */
  private <V> V created(V container) {
    if (awaitedShared != UNSHARED) {
      reader.remember(awaitedShared, container);
      awaitedShared = UNSHARED;
    }
    return container;
  }

  private Cons list(int length) {
    Cons head = created(new Cons(NIL, NIL));
    head.car = value();
    Cons last = head;
    for (int i = 1; i < length; i++) {
      Cons next = new Cons(value(), NIL);
      last.cdr = next;
      last = next;
    }
    last.cdr = value();
    return head;
  }

  private LispString multibyteString() {
    int[] characters = new int[count()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = count();
    }
    return LispString.multibyte(characters, characters.length);
  }

  private LispString withProperties(LispString string) {
    created(string);
    for (int runs = count() / 2; runs > 0; runs--) {
      string.properties().set(Conversions.toInt(value()), string.length(), value());
    }
    return string;
  }

  private Slots filled(Slots slots) {
    created(slots);
    for (int i = 0; i < slots.length(); i++) {
      slots.set(i, value());
    }
    return slots;
  }

  private CharTable charTable() {
    int extraSlots = count();
    CharTable table = created(new CharTable(reader.lisp().intern(text()), extraSlots));
    int ranges = (count() - 2 - extraSlots) / 2;
    table.setDefaultValue(value());
    table.setParent((CharTable) valueOrVoid());
    for (int i = 0; i < extraSlots; i++) {
      table.extraSlots()[i] = value();
    }
    for (int first = 0; ranges > 0; ranges--) {
      int last = Conversions.toInt(value());
      table.setRange(first, last, value());
      first = last + 1;
    }
    return table;
  }

  private HashTable hashTable() {
    HashTable table = created(new HashTable(HashTest.Standard.values()[count()], count(), value()));
    for (int entries = count() / 2; entries > 0; entries--) {
      table.put(value(), value());
    }
    return table;
  }

  private Symbol uninterned() {
    Symbol symbol = created(new Symbol(text()));
    fill(symbol);
    return symbol;
  }

  private Closure closure() {
    int size = count();
    Closure closure = Closure.lazy(reader.lisp(), new Decoder(reader, image, position));
    position += size;
    return closure;
  }

  String text() {
    int length = count();
    position += length;
    return new String(image, position - length, length, StandardCharsets.UTF_8);
  }

  private byte[] bytes() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(image, position - length, position);
  }

  private int count() {
    return (int) number();
  }

  private long number() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      int part = image[position++];
      number |= (long) (part & 0x7F) << shift;
      if (part >= 0) {
        return number;
      }
    }
  }
}
