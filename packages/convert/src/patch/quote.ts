const ESCAPES: Record<number, string> = {
  7: "a",
  8: "b",
  9: "t",
  10: "n",
  11: "v",
  12: "f",
  13: "r",
  34: '"',
  92: "\\",
};
const encoder = new TextEncoder();

/** A name as git writes it: in quotes, with C escapes, if it holds anything but printable ASCII. */
export function quoteName(name: string): string {
  if (!/[^ -~]|["\\]/.test(name)) return name;
  const escaped = Array.from(encoder.encode(name), (byte) => {
    if (ESCAPES[byte]) return `\\${ESCAPES[byte]}`;
    return byte < 32 || byte > 126 ? `\\${byte.toString(8).padStart(3, "0")}` : String.fromCharCode(byte);
  });
  return `"${escaped.join("")}"`;
}
