package dev.structwright.internal.history;

/**
 * One way in which stored data would not read.
 *
 * @param problem the rest of a sentence that starts with the path, followed by the remedy
 */
record Finding(String path, String problem) {}
