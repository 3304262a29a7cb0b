const DIRECTIVE = /%([-+ 0]*)(\d*)(?:\.(\d+))?(.?)/gs;
const RADIXES: Record<string, number> = { d: 10, i: 10, x: 16, X: 16, o: 8, b: 2 };

/** What `writef` can print. */
export type Printable = string | number | bigint | boolean;

/** The digits of a number, without its sign. */
function digits(kind: string, value: Printable, precision: number | undefined): string {
  const radix = RADIXES[kind];
  if (radix === undefined ? typeof value !== "number" : typeof value !== "bigint" && !Number.isInteger(value)) {
    throw new TypeError(`%${kind} needs ${radix ? "an integer" : "a number"}, not '${value}'`);
  }
  if (radix) {
    const text = BigInt(value)
      .toString(radix)
      .replace("-", "")
      .padStart(precision ?? 0, "0");
    return kind === "X" ? text.toUpperCase() : text;
  }
  const size = Math.abs(value as number);
  if (kind === "e") return size.toExponential(precision ?? 6).replace(/(?<=e[+-])\d$/, "0$&");
  // From 1e21, `toFixed` falls back on an exponent.
  if (size < 1e21 || !Number.isFinite(size)) return size.toFixed(precision ?? 6);
  return `${BigInt(size)}${(0).toFixed(precision ?? 6).slice(1)}`;
}

/** Fills in a format as C's `printf` does, with `%d %i %x %X %o %b %f %e %s %c %%`, flags, width and precision. */
export function printf(format: string, values: Printable[]): string {
  let used = 0;
  const text = format.replace(DIRECTIVE, (directive, flags: string, width: string, places?: string, kind = "") => {
    if (directive === "%%") return "%";
    if (!/^[dixXobfesc]$/.test(kind)) throw new TypeError(`'${directive}' is not a directive that writef knows`);
    const value = values[used++];
    if (value === undefined) throw new TypeError(`the format has no value for its '${directive}'`);
    const precision = places === undefined ? undefined : Number(places);
    const pad = (field: string) => {
      const spaces = " ".repeat(Math.max(Number(width) - [...field].length, 0));
      return flags.includes("-") ? field + spaces : spaces + field;
    };
    if (kind === "c" && typeof value === "number") return pad(String.fromCodePoint(value));
    if (kind === "s" || kind === "c") return pad([...String(value)].slice(0, kind === "c" ? 1 : precision).join(""));
    const body = digits(kind, value, precision);
    const sign = Number(value) < 0 ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const zeros = flags.includes("0") && !flags.includes("-") && Number.isFinite(Number(value));
    return pad(sign + body.padStart(zeros ? Number(width) - sign.length : 0, "0"));
  });
  if (used < values.length) throw new TypeError(`the format uses ${used} of its ${values.length} values`);
  return text;
}
