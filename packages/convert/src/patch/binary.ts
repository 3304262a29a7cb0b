const DIGITS = Uint8Array.from(
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~",
  (digit) => digit.charCodeAt(0),
);
const LINE_BYTES = 52;
/** A length letter, five digits for every four bytes, and a newline. */
const LINE_WIDTH = 67;

/** One half of a git binary patch: the whole content, deflated, in base 85. */
export async function* binaryLiteral(
  size: number,
  content: ReadableStream<Uint8Array>,
): AsyncGenerator<string | Uint8Array> {
  const deflate = new CompressionStream("deflate");
  const writer = deflate.writable.getWriter();
  // Not `pipeThrough`: Node 20's compressor would take in thousands of chunks before it pushed back.
  const feeding = (async () => {
    for await (const chunk of chunksOf(content)) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  })();
  // Reading the other end reports the failure.
  feeding.catch((error) => writer.abort(error)).catch(() => {});

  yield `literal ${size}\n`;
  let rest = new Uint8Array();
  for await (const chunk of chunksOf(deflate.readable)) {
    const bytes = new Uint8Array(rest.length + chunk.length);
    bytes.set(rest);
    bytes.set(chunk, rest.length);
    const whole = bytes.length - (bytes.length % LINE_BYTES);
    yield encodeLines(bytes.subarray(0, whole));
    rest = bytes.subarray(whole);
  }
  yield encodeLines(rest);
  yield "\n";
}

/** A stream's chunks. Not every browser can iterate a stream by itself. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

function encodeLines(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(Math.ceil(bytes.length / LINE_BYTES) * LINE_WIDTH);
  let end = 0;
  for (let start = 0; start < bytes.length; start += LINE_BYTES) {
    const length = Math.min(LINE_BYTES, bytes.length - start);
    // A to Z stand for 1 to 26, and a to z for 27 to 52.
    text[end++] = DIGITS[9 + length] as number;
    for (let at = start; at < start + length; at += 4, end += 5) {
      let word = 0;
      for (let index = at; index < at + 4; index++) word = word * 256 + (bytes[index] ?? 0);
      for (let digit = 4; digit >= 0; digit--, word = Math.floor(word / 85)) {
        text[end + digit] = DIGITS[word % 85] as number;
      }
    }
    text[end++] = 10;
  }
  return text.subarray(0, end);
}
