package dev.wick.architecture.broken.lisp;

import dev.wick.architecture.broken.keymaps.Keys;

/** Part of an engine that depends on a module above it. */
public record Upward(Keys keys) {}
