package dev.wick.editor.coding;

import java.util.List;

/**
 * What the user has said about detection.
 *
 * @param encodings those to try, in order, before any guessing
 * @param followsEscapes whether escape sequences in ASCII may mean ISO-2022-JP
 */
public record Preferences(List<Encoding> encodings, boolean followsEscapes) {}
