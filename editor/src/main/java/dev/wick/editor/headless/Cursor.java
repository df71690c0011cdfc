package dev.wick.editor.headless;

/** The cell that the cursor is on. Rows and columns count from 0. */
public record Cursor(int row, int column) {}
