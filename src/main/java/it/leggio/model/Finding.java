package it.leggio.model;

/**
 * Something wrong with a file that could be read all the same.
 *
 * @param line the first place where it occurs
 * @param count how many times it occurs
 */
public record Finding(int line, String code, String message, int count) {}
