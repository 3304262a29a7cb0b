import { compareNames } from "@stratafs/contract";

/** A result that breaks the contract. The suite adds the calls that led to it. */
export class Mismatch extends Error {
  constructor(expected: string, seen: string, options?: ErrorOptions) {
    super(`Expected: ${expected}\nSeen: ${seen}`, options);
  }
}

/** A value as text. Equal values give equal text, whatever the order of their keys. */
export function show(value: unknown): string {
  if (value instanceof Error) {
    const { code } = value as { code?: unknown };
    return `an error with ${code === undefined ? "no code" : `code ${code}`} (${value.message})`;
  }
  if (value instanceof Uint8Array) return `bytes [${value.join(" ")}]`;
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  fields.sort(([a], [b]) => compareNames(a, b));
  return `{ ${fields.map(([key, field]) => `${key}: ${show(field)}`).join(", ")} }`;
}

/** At most `length` characters of a text, from `start`. */
export function excerpt(text: string, length: number, start = 0): string {
  return `${start > 0 ? "…" : ""}${text.slice(start, start + length)}${text.length > start + length ? "…" : ""}`;
}

/** Demands equal values. `what` names them where the last call does not. */
export function equal(seen: unknown, expected: unknown, what?: string): void {
  const [got, wanted] = [show(seen), show(expected)];
  if (got === wanted) return;
  let same = 0;
  while (got[same] === wanted[same]) same++;
  const start = Math.max(0, same - 200);
  throw new Mismatch((what ? `${what} ` : "") + excerpt(wanted, 400, start), excerpt(got, 400, start));
}

/** Demands the fields of `expected`, and ignores any others. */
export function includes<T extends object>(seen: T | null | undefined, expected: Partial<T>): void {
  equal(seen && Object.fromEntries(Object.keys(expected).map((key) => [key, seen[key as keyof T]])), expected);
}

/** Demands what `equal` cannot say. */
export function ensure(condition: boolean, expected: string, seen: unknown): asserts condition {
  if (!condition) throw new Mismatch(expected, excerpt(show(seen), 400));
}

/** Demands a rejection, with one of `codes` if any are given, and returns the error. */
export async function fails(call: Promise<unknown>, ...codes: string[]): Promise<Error> {
  const expected = codes.length > 0 ? `an error with code ${codes.join(" or ")}` : "an error";
  let result: unknown;
  try {
    result = await call;
  } catch (error) {
    if (error instanceof Mismatch) throw error;
    if (error instanceof Error && (codes.length === 0 || codes.includes(codeOf(error)))) return error;
    throw new Mismatch(expected, show(error), { cause: error });
  }
  throw new Mismatch(expected, `success, with ${excerpt(show(result), 200)}`);
}

/** How a call ended: "ok", or its error's code. */
export const outcome = (call: Promise<unknown>): Promise<string> => call.then(() => "ok", codeOf);

/** An error's `code`. A code that is only in the message does not count: callers could not rely on it. */
export const codeOf = (error: unknown): string => String(Object(error).code ?? "no code");
