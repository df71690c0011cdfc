package dev.wick.lisp.value;

/** Stands for a symbol in an error's data, for code that has no interpreter to intern it in. */
record SymbolName(String name) {}
