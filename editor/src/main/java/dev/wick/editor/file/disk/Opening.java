package dev.wick.editor.file.disk;

/** What opening a file for writing does to a file that is there, and to a name that is free. */
public enum Opening {
  /** Creates the file. Fails if the name is taken, even by a dangling symbolic link. */
  NEW,
  /** Empties the file, or creates it. */
  TRUNCATE,
  /** Writes at the end of the file, or creates it. */
  APPEND,
  /** Writes over the file from its start and keeps the rest, or creates it. */
  OVERWRITE
}
