import type { Client, Reply } from "./client.js";
import { changed, Failure, garbled } from "./failures.js";

/** Which bytes of which object to fetch. What is not given, the first reply fills in. */
export interface Download {
  key: string;
  start: number;
  end?: number | undefined;
  etag?: string | undefined;
}

/**
 * Gives an object's bytes piece by piece. After a broken connection it goes on where it stopped, and only with the same
 * object, so the bytes of two versions are never joined.
 */
export async function* download(client: Client, wanted: Download): AsyncGenerator<Uint8Array, void> {
  let position = wanted.start;
  let failures = 0;
  while (position !== wanted.end) {
    let reply: Reply | undefined;
    try {
      reply = await request(client, wanted, position);
      // A server may send more than the range that it was asked for.
      let offset = accept(reply.response, wanted, position);
      for (let piece = await reply.exchange.next(); piece; piece = await reply.exchange.next()) {
        const part = piece.subarray(position - offset, wanted.end === undefined ? undefined : wanted.end - offset);
        offset += piece.length;
        if (part.length > 0) {
          position += part.length;
          failures = 0;
          yield part;
        }
        if (wanted.end !== undefined && offset > wanted.end) break;
      }
      wanted.end ??= position;
      if (position < wanted.end) throw garbled("ends early");
    } catch (error) {
      await client.backOff(error, ++failures);
    } finally {
      reply?.exchange.end();
    }
  }
}

/** The bytes in one fresh array. */
export async function downloadAll(client: Client, wanted: Download, limit = Infinity): Promise<Uint8Array | undefined> {
  let bytes = new Uint8Array();
  let length = 0;
  for await (const piece of download(client, wanted)) {
    if (length + piece.length > bytes.length) {
      const size = wanted.end === undefined ? 2 * (length + piece.length) : wanted.end - wanted.start;
      if (size > limit) return undefined;
      const grown = new Uint8Array(size);
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(piece, length);
    length += piece.length;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

/** The bytes as a stream, which asks for nothing until it is read. */
export function downloadStream(client: Client, wanted: Download): ReadableStream<Uint8Array> {
  const pieces = download(client, wanted);
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await pieces.return();
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

async function request(client: Client, { key, end, etag }: Download, position: number): Promise<Reply> {
  const range =
    position === 0 && end === undefined ? undefined : `bytes=${position}-${end === undefined ? "" : end - 1}`;
  const headers = { range, "if-match": etag };
  const reply = await client.attempt({ method: "GET", key, headers });
  if (!isCompressed(reply.response)) return reply;
  // `fetch` would unpack an object that was stored with a Content-Encoding, and the file is the stored bytes.
  reply.exchange.end();
  return client.attempt({ method: "GET", key, headers, query: { "response-content-encoding": "identity" } });
}

/** Checks that a reply is of the wanted object. Returns the position of its first byte. */
function accept(response: Response, wanted: Download, position: number): number {
  const { status, headers } = response;
  if (isCompressed(response)) throw new Failure("ENOTSUP", "the server will only send this object compressed", false);
  const etag = headers.get("etag") ?? undefined;
  if (wanted.etag !== undefined && etag !== undefined && etag !== wanted.etag) throw changed();
  wanted.etag ??= etag;
  if (status !== 206) {
    if (headers.has("content-length")) wanted.end ??= Number(headers.get("content-length"));
    return 0;
  }
  // A page on another origin sees this header only if the bucket exposes it.
  const first = Number(/^bytes (\d+)-/.exec(headers.get("content-range") ?? "")?.[1] ?? position);
  if (first > position) throw garbled("holds another range than was asked for");
  return first;
}

function isCompressed({ headers }: Response): boolean {
  return /gzip|deflate|br|zstd/i.test(headers.get("content-encoding") ?? "");
}
