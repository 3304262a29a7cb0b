import type { StatResult } from "@stratafs/contract";
import { UsageError } from "../errors.js";

const WHO: Record<string, number> = { u: 0o700, g: 0o070, o: 0o007, a: 0o777 };
const WHAT: Record<string, number> = { r: 0o444, w: 0o222, x: 0o111, X: 0o111 };

/** Reads a mode in octal (`755`) or in letters (`u+x,go-w`), and gives what it makes of an entry's mode. */
export function parseMode(text: string): (entry: StatResult) => number {
  if (/^0?[0-7]{1,4}$/.test(text)) return () => Number.parseInt(text, 8);
  const clauses = text.split(",").map((clause) => {
    const [, who = "", operator, what = ""] = /^([ugoa]*)([-+=])([rwxX]*)$/.exec(clause) ?? [];
    if (!operator) throw new UsageError(`'${text}' is not a mode. Use octal, as in 755, or letters, as in u+x,go-w`);
    return { who, operator, what };
  });
  return ({ type, mode }) => {
    for (const { who, operator, what } of clauses) {
      const scope = bitsOf(who || "a", WHO);
      // As under the usual umask, a bare +w does not let everybody write.
      const spared = who === "" && operator !== "-" ? 0o022 : 0;
      const letters = type === "directory" || mode & 0o111 ? what : what.replaceAll("X", "");
      const bits = bitsOf(letters, WHAT) & scope & ~spared;
      mode = operator === "+" ? mode | bits : operator === "-" ? mode & ~bits : (mode & ~scope) | bits;
    }
    return mode;
  };
}

function bitsOf(letters: string, values: Record<string, number>): number {
  return [...letters].reduce((bits, letter) => bits | (values[letter] ?? 0), 0);
}
