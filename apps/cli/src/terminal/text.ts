/** What a terminal would act on, and the marks that reorder text around them. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };

export type Style = keyof typeof STYLES;

const unicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Text that is safe to show: control characters are spelled out. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => NAMED[character] ?? unicodeEscape(character));
}

/** JSON on one line, with the control characters escaped that `JSON.stringify` lets through. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, unicodeEscape);
}

/** Colours text, if standard output is a terminal that wants it. */
export function paint(style: Style | undefined, text: string): string {
  const wanted = style && process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** "1 file", "2 files". */
export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** "812 B", "1.5 MiB". */
export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${"KMGT"[power - 1]}iB`;
}

/** "2026-03-01 12:00", in local time. */
export function formatTime(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return Number.isNaN(local.getTime()) ? "?" : local.toISOString().replace(/T(\d\d:\d\d).*/, " $1");
}

/** Lines with aligned columns. The columns whose numbers are in `right` are set flush right. */
export function table(rows: string[][], right: number[] = []): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes take no room
  const widthOf = (cell: string) => cell.replace(/\x1b\[\d+m/g, "").length;
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row) => {
    const cells = row.slice(0, row.findLastIndex((cell) => cell !== "") + 1);
    const padded = cells.map((cell, column) => {
      const gap = " ".repeat((widths[column] ?? 0) - widthOf(cell));
      return right.includes(column) ? gap + cell : column === cells.length - 1 ? cell : cell + gap;
    });
    return padded.join("  ");
  });
}

/** "80 ms", "12.5 s". */
export function formatDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
