/** The keywords of an extended header that matter here. An empty value withdraws a global one. */
export type PaxRecords = Map<string, string>;

const USED = /^(path|linkpath|size|uid|gid|mtime|GNU\.sparse\.(name|size|realsize|map|major|offset|numbytes))$/;

/** Reads `LENGTH KEYWORD=VALUE\n` records into `records`. Returns false if one is malformed. */
export function readPax(bytes: Uint8Array, decode: (bytes: Uint8Array) => string, records: PaxRecords): boolean {
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const space = bytes.indexOf(0x20, at);
    const equals = bytes.indexOf(0x3d, space);
    const end = at + decimal(shortText(bytes, at, space));
    if (!(space < equals && equals < end && bytes[end - 1] === 0x0a)) return false;
    const keyword = shortText(bytes, space + 1, equals);
    if (USED.test(keyword)) {
      const value = decode(bytes.subarray(equals + 1, end - 1));
      if (keyword === "GNU.sparse.offset" || keyword === "GNU.sparse.numbytes") {
        // The oldest sparse format repeats these two for each region, where the next has one list.
        const list = records.get("GNU.sparse.map");
        records.set("GNU.sparse.map", list === undefined ? value : `${list},${value}`);
      } else {
        records.set(keyword, value);
      }
    }
    at = end;
  }
  return true;
}

/** A length or keyword. Those that matter are short ASCII, for which a `TextDecoder` takes several times as long. */
function shortText(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  if (end - start <= 32) for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at] as number);
  return text;
}

/** A whole number that is written in plain digits, or else NaN. */
export function decimal(text: string | undefined): number {
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : Number.NaN;
}

/** A time in seconds with a fraction, as milliseconds. The text is shifted, since multiplying would round. */
export function milliseconds(seconds: string): number {
  return Number(`${seconds}e3`);
}
