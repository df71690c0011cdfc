package dev.wick.lisp.value;

import org.jspecify.annotations.Nullable;

/** A name with a value, a function definition and a property list. */
public final class Symbol {
  public static final Symbol NIL = constant("nil");
  public static final Symbol T = constant("t");

  private final String name;
  private @Nullable LispString lispName;
  private @Nullable Obarray home;
  private @Nullable Object storedValue;
  private @Nullable VariableAccess access;
  private boolean special;
  private @Nullable Object function;
  private @Nullable LispFunction callable;
  private @Nullable Object properties;

  /** Makes an uninterned symbol. */
  public Symbol(String name) {
    this.name = name;
  }

  private static Symbol constant(String name) {
    Symbol symbol = new Symbol(name);
    symbol.makeConstant(symbol);
    return symbol;
  }

  public static Symbol fromLisp(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol;
    }
    throw Errors.wrongType("symbolp", value);
  }

  /** Returns {@code t} or {@code nil}. */
  public static Symbol of(boolean truth) {
    return truth ? T : NIL;
  }

  /** Tells whether {@code value} is the interned symbol called {@code name}. */
  public static boolean is(Object value, String name) {
    return value instanceof Symbol symbol && symbol.name.equals(name) && symbol.isInterned();
  }

  public String name() {
    return name;
  }

  public LispString lispName() {
    if (isShared()) {
      return LispString.of(name);
    }
    if (lispName == null) {
      lispName = LispString.of(name);
    }
    return lispName;
  }

  /** Tells whether some obarray holds this symbol. */
  public boolean isInterned() {
    return home != null || isShared();
  }

  public boolean isKeyword() {
    return home != null && home.isStandard() && name.startsWith(":");
  }

  /** Tells whether this is one of the two symbols that all interpreters share. */
  public boolean isShared() {
    return this == NIL || this == T;
  }

  void setHome(@Nullable Obarray obarray) {
    home = obarray;
  }

  /** Returns the variable's current dynamic value, or signals {@code void-variable}. */
  public Object value() {
    Object value = valueOrNull();
    if (value == null) {
      throw new LispError("void-variable", this);
    }
    return value;
  }

  /** Returns the variable's current dynamic value, or null if it is void. */
  public @Nullable Object valueOrNull() {
    return access == null ? storedValue : access.read(this);
  }

  /** Returns the variable's current dynamic value, taking void as nil. */
  public Object valueOrNil() {
    Object value = valueOrNull();
    return value == null ? NIL : value;
  }

  /** Sets the variable as Lisp's {@code set} does. Null makes it void. */
  public void set(@Nullable Object value) {
    if (access == null) {
      storedValue = value;
    } else {
      access.write(this, value);
    }
  }

  /** Returns the value in this symbol's own cell, whatever alias or local value hides it. */
  public @Nullable Object storedValue() {
    return storedValue;
  }

  public void setStoredValue(@Nullable Object value) {
    storedValue = value;
  }

  /** Returns what stands between this variable and its cell, or null for a plain variable. */
  public @Nullable VariableAccess access() {
    return access;
  }

  public void setAccess(VariableAccess access) {
    this.access = access;
  }

  public boolean isConstant() {
    return access == VariableAccess.READ_ONLY;
  }

  /** Gives the variable a value that nothing can change or rebind. */
  public void makeConstant(Object value) {
    storedValue = value;
    access = VariableAccess.READ_ONLY;
    special = true;
  }

  /** Tells whether every binding of this variable is dynamic. */
  public boolean isSpecial() {
    return special;
  }

  public void makeSpecial() {
    special = true;
  }

  /** Returns the function definition, or nil if there is none. */
  public Object function() {
    return function == null ? NIL : function;
  }

  public void setFunction(Object definition) {
    if (isShared()) {
      if (definition != NIL) {
        throw new LispError("setting-constant", this);
      }
      return;
    }
    function = definition;
    callable = definition instanceof LispFunction direct ? direct : null;
  }

  /** Returns the definition if it can be called as it stands: no alias, macro or autoload. */
  public @Nullable LispFunction callable() {
    return callable;
  }

  /** Remembers the callable form of a definition that is a list, until the next redefinition. */
  public void cacheCallable(LispFunction compiled) {
    callable = compiled;
  }

  Object properties() {
    return properties == null ? NIL : properties;
  }

  void setProperties(Object properties) {
    this.properties = properties;
  }

  @Override
  public String toString() {
    return name;
  }
}
