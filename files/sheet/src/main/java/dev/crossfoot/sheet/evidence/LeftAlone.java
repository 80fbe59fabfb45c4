package dev.crossfoot.sheet.evidence;

/**
 * A number that is no amount, and stays as it is.
 *
 * @param row its row
 * @param column its column
 * @param reason why, in a few words
 */
public record LeftAlone(int row, int column, String reason) {}
