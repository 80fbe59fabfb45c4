package dev.crossfoot.sheet.grid;

/**
 * A number on any sheet of a workbook, which a formula adds or subtracts.
 *
 * @param sheet the sheet's name
 * @param row its row
 * @param column its column
 * @param sign 1 if it is added, and -1 if it is subtracted
 */
public record Link(String sheet, int row, int column, int sign) {}
