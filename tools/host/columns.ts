// Columns of text for a terminal.

export const grouped = (count: number): string => count.toLocaleString('en-US');
export const percent = (part: number, whole: number): string => `${((100 * part) / (whole || 1)).toFixed(1)}%`;

/** A column whose second row starts with a digit is set to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const isNumber = rows[0].map((_, column) => /^-?\d[\d,.]*[%×]?$/.test(rows[1]?.[column] ?? ''));
  const pad = (text: string, column: number): string =>
    isNumber[column] ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return rows
    .map((row) => `${row.map(pad).join('  ').trimEnd()}\n`)
    .join('')
    .replace(/(?!\n)\p{Cc}/gu, '?');
}
