/** A file's text, and how to save an edit in the form in which the file came. */
export interface TextFile {
  /** With `\n` line ends, as a text area has them. */
  text: string;
  /** The encoding and line ends, in words. */
  form: string;
  /** Absent if saving would alter more than the edit. */
  encode?: ((text: string) => Uint8Array) | undefined;
}

/** Decodes a file, or its start if it is `cut`. Gives `undefined` for one that is not text. */
export function decodeText(bytes: Uint8Array, cut: boolean): TextFile | undefined {
  const [first, second] = bytes;
  const utf16 = first === 0xff && second === 0xfe ? "UTF-16LE" : first === 0xfe && second === 0xff ? "UTF-16BE" : "";
  if (!utf16 && bytes.includes(0)) return undefined;

  const encoding = utf16 || "UTF-8";
  let raw: string;
  try {
    raw = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: cut });
  } catch {
    // The code page cannot be known, so this is only a guess to look at.
    return utf16 ? undefined : { text: new TextDecoder("windows-1252").decode(bytes), form: "Unknown encoding" };
  }

  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  const text = raw.slice(mark.length).replace(/\r\n?/g, "\n");
  const [lineEnd = "\n", mixed] = new Set(raw.match(/\r\n?|\n/g));
  if (mixed) return { text, form: "Mixed line ends" };
  const encode = (edited: string) => {
    const whole = mark + edited.replaceAll("\n", lineEnd);
    return utf16 ? encodeUtf16(whole, utf16 === "UTF-16LE") : new TextEncoder().encode(whole);
  };
  return { text, form: lineEnd === "\r\n" ? `${encoding}, CRLF` : encoding, encode: cut ? undefined : encode };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}
