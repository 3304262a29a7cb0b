import type { EntryType } from "@stratafs/contract";
import { BLOCK, FIELD, type Field } from "../format.js";
import type { BlockBuffer } from "./block-buffer.js";

const FLAGS = { file: "0", symlink: "2", directory: "5" };
/** Seven or eleven octal digits fit in a field. */
const TOO_LARGE = { uid: 8 ** 7, gid: 8 ** 7, size: 8 ** 11, mtime: 8 ** 11 };
const PLAIN_TEXT = /^[ -~]{0,100}$/;
const encoder = /* @__PURE__ */ new TextEncoder();

/** All that is written about an entry. */
export interface Description {
  path: string;
  type: EntryType;
  size: number;
  mode: number;
  uid: number;
  gid: number;
  mtimeMs: number;
  target: string;
}

/** Writes an entry's ustar header, after a PAX header for whatever does not fit in that. */
export function writeHeader(
  out: BlockBuffer,
  { path, type, size, mode, uid, gid, mtimeMs, target }: Description,
): void {
  let records = "";
  const text = (keyword: string, value: string) => {
    if (PLAIN_TEXT.test(value)) return value;
    records += paxRecord(keyword, value);
    return value.replace(/[^ -~]/g, "_").slice(-100);
  };
  const number = (keyword: keyof typeof TOO_LARGE, value: number) => {
    const fits = value >= 0 && value < TOO_LARGE[keyword];
    if (!fits || !Number.isInteger(value)) records += paxRecord(keyword, `${value}`);
    return fits ? Math.floor(value) : 0;
  };
  const header = {
    name: text("path", type === "directory" ? `${path.slice(1)}/` : path.slice(1)),
    flag: FLAGS[type],
    linkpath: text("linkpath", target),
    mode: mode & 0o7777,
    size: number("size", size),
    uid: number("uid", uid),
    gid: number("gid", gid),
    mtime: number("mtime", mtimeMs / 1000),
  };
  if (records !== "") {
    const length = utf8Length(records);
    fillBlock(out.reserve(BLOCK), { ...header, name: "PaxHeader", flag: "x", linkpath: "", mode: 0o644, size: length });
    encoder.encodeInto(records, out.reserve(length));
  }
  fillBlock(out.reserve(BLOCK), header);
}

/** A record starts with its own length, which counts the digits that state it. */
function paxRecord(keyword: string, value: string): string {
  const rest = ` ${keyword}=${value}\n`;
  const length = utf8Length(rest);
  return `${length + `${length + `${length}`.length}`.length}${rest}`;
}

function utf8Length(text: string): number {
  return /^[\n -~]*$/.test(text) ? text.length : encoder.encode(text).length;
}

type Fields = Record<"name" | "flag" | "linkpath", string> & Record<"mode" | "size" | "uid" | "gid" | "mtime", number>;

/** The checksum is added up on the way, since most of a block is zeros. Its own field counts as spaces. */
function fillBlock(block: Uint8Array, fields: Fields): void {
  const sum =
    putText(block, FIELD.name, fields.name) +
    putOctal(block, FIELD.mode, fields.mode) +
    putOctal(block, FIELD.uid, fields.uid) +
    putOctal(block, FIELD.gid, fields.gid) +
    putOctal(block, FIELD.size, fields.size) +
    putOctal(block, FIELD.mtime, fields.mtime) +
    putText(block, FIELD.type, fields.flag) +
    putText(block, FIELD.linkpath, fields.linkpath) +
    putText(block, FIELD.magic, "ustar\u000000");
  putOctal(block, FIELD.checksum, sum + FIELD.checksum[1] * 0x20);
}

/** Returns the sum of the bytes. */
function putText(block: Uint8Array, field: Field, ascii: string): number {
  let sum = 0;
  for (let n = 0; n < ascii.length; n++) {
    const byte = ascii.charCodeAt(n);
    block[field[0] + n] = byte;
    sum += byte;
  }
  return sum;
}

/** Returns the sum of the bytes. The field's last byte stays NUL. */
function putOctal(block: Uint8Array, field: Field, value: number): number {
  let sum = 0;
  for (let n = field[1] - 2; n >= 0; n--, value = Math.floor(value / 8)) {
    const byte = 0x30 + (value & 7);
    block[field[0] + n] = byte;
    sum += byte;
  }
  return sum;
}
