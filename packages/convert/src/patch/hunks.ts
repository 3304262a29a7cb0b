import { diffLines, type Edit } from "./line-diff.js";

const CONTEXT = 3;

/** The hunks of a unified diff. Lines are compared and written as bytes, so any encoding and line ending survives. */
export function* textHunks(before: Uint8Array, after: Uint8Array): Generator<Uint8Array> {
  const [older, newer] = [splitLines(before), splitLines(after)];
  for (const edits of groupEdits(diffLines(older, newer))) {
    const [first, last] = [edits[0] as Edit, edits.at(-1) as Edit];
    const lead = Math.min(CONTEXT, first.oldStart);
    const trail = Math.min(CONTEXT, older.length - last.oldEnd);
    const oldRange = range(first.oldStart - lead, last.oldEnd + trail);
    const newRange = range(first.newStart - lead, last.newEnd + trail);
    let hunk = `@@ -${oldRange} +${newRange} @@\n`;
    let position = first.oldStart - lead;
    for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
      hunk += marked(" ", older, position, oldStart) + marked("-", older, oldStart, oldEnd);
      hunk += marked("+", newer, newStart, newEnd);
      position = oldEnd;
    }
    yield toBytes(hunk + marked(" ", older, position, position + trail));
  }
}

/** Edits whose context would touch share a hunk. */
function* groupEdits(edits: Edit[]): Generator<Edit[]> {
  let start = 0;
  for (const [index, edit] of edits.entries()) {
    const next = edits[index + 1];
    if (next && next.oldStart - edit.oldEnd <= 2 * CONTEXT) continue;
    yield edits.slice(start, index + 1);
    start = index + 1;
  }
}

function range(start: number, end: number): string {
  const count = end - start;
  return count === 1 ? `${end}` : `${count === 0 ? start : start + 1},${count}`;
}

function marked(mark: string, lines: string[], start: number, end: number): string {
  if (start === end) return "";
  const text = mark + lines.slice(start, end).join(mark);
  return text.endsWith("\n") ? text : `${text}\n\\ No newline at end of file\n`;
}

/** Lines with their endings, one character for each byte. */
function splitLines(bytes: Uint8Array): string[] {
  // TextDecoder has no true Latin-1, but each byte widened to 16 bits is UTF-16.
  const text = new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function toBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
