package dev.wick.architecture.broken.keymaps;

import dev.wick.architecture.broken.editor.Offender;

/** Part of a keymap module that depends on the editor. */
public record Keys(Offender editor) {}
