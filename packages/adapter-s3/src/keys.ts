import { Refusal } from "@stratafs/engine";

const LONGEST_KEY = 1024;
const LONGEST_FILE_NAME = 255;

const encoder = new TextEncoder();

/** Text as UTF-8 can hold it: a lone surrogate becomes U+FFFD, as it does in a name on disk. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

/** Percent-encodes all but the characters that signing leaves alone. */
export function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A key as a URL's path. */
export function encodeKey(key: string): string {
  return key.split("/").map(encode).join("/");
}

/** Whether a part of a key can be a name in a path. */
export function isName(part: string): boolean {
  return part !== "" && part !== "." && part !== ".." && !part.includes("\0");
}

/** Whether a URL can name the key. `fetch` resolves `.` and `..`, and would reach another object. */
export function isAddressable(key: string): boolean {
  return !/(^|\/)\.\.?(\/|$)/.test(key);
}

/** Whether S3 allows a key this long. */
export function fits(key: string): boolean {
  return encoder.encode(key).length <= LONGEST_KEY;
}

/** Whether a key has a part that no disk could name. Servers that keep objects as files fail when asked for it by name. */
export function hasLongPart(key: string): boolean {
  return key.split("/").some((part) => encoder.encode(part).length > LONGEST_FILE_NAME);
}

/** The key, if an object can be made under it. */
export function checked(key: string): string {
  if (fits(key)) return key;
  throw new Refusal("ENAMETOOLONG", `a key holds at most ${LONGEST_KEY} bytes, with its prefix`);
}
