/** The values that `readf` gives for a format. */
export type Scanned<Format extends string> = string extends Format
  ? (string | number)[]
  : Format extends `${string}%${infer Kind}${infer Rest}`
    ? Kind extends `${number}`
      ? Scanned<`%${Rest}`>
      : Kind extends "%"
        ? Scanned<Rest>
        : [Kind extends "s" | "c" ? string : number, ...Scanned<Rest>]
    : [];

/** What `scanf` made of the start of a text. */
export interface Scan {
  values: (string | number)[];
  /** How much of the text it used. */
  length: number;
  /** The part of the format that the text did not fit, if any. */
  failed?: string;
}

const PART = /%(\d*)(.?)|\s+|./gsu;
const SPACE = /\s*/y;

const integer = (radix: number) => (text: string) => Number.parseInt(text, radix) + 0;
const FIELDS: Record<string, [RegExp, (text: string) => string | number]> = {
  d: [/^[+-]?\d+/, integer(10)],
  x: [/^[+-]?(?:0x)?[\da-f]+/i, integer(16)],
  o: [/^[+-]?[0-7]+/, integer(8)],
  b: [/^[+-]?[01]+/, integer(2)],
  f: [/^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)/, Number],
  s: [/^\S+/, String],
  c: [/^./su, String],
};

function skipSpace(text: string, at: number): number {
  SPACE.lastIndex = at;
  SPACE.test(text);
  return SPACE.lastIndex;
}

/** Reads the start of a text as C's `scanf` does, with `%d %x %o %b %f %s %c %%` and widths. */
export function scanf(format: string, text: string): Scan {
  const values: (string | number)[] = [];
  let length = 0;
  for (const [part, width, kind] of format.matchAll(PART)) {
    if (kind === undefined ? part.trim() === "" : kind !== "c") length = skipSpace(text, length);
    if (kind === undefined || kind === "%") {
      const literal = kind ?? part.trim();
      if (!text.startsWith(literal, length)) return { values, length, failed: part };
      length += literal.length;
      continue;
    }
    const field = FIELDS[kind];
    if (!field || (kind === "c" && width)) throw new TypeError(`'${part}' is not a directive that readf knows`);
    const [token] = field[0].exec(text.slice(length, width ? length + Number(width) : undefined)) ?? [];
    const value = token === undefined ? undefined : field[1](token);
    const inexact = "dxob".includes(kind) && !Number.isSafeInteger(value);
    if (token === undefined || value === undefined || inexact) return { values, length, failed: part };
    values.push(value);
    length += token.length;
  }
  return { values, length };
}
