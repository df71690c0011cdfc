package dev.wick.editor.display;

/**
 * What is shown at one position besides its character, or instead of it.
 *
 * @param text the overlay strings, followed by whatever stands for concealed text
 * @param standIn the index in {@code text} at which the overlay strings end
 * @param resume where the text carries on, which is the position itself if nothing is concealed
 */
record Adornment(StringText text, int standIn, int resume) {}
