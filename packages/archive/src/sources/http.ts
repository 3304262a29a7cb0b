import { Refusal } from "@stratafs/engine";
import { type ByteSource, bytesSource, changed } from "../byte-source.js";
import { type Chunks, streamChunks } from "../chunks.js";
import type { ArchiveLimits } from "../limits.js";
import { spool } from "./spool.js";

/** The first request fetches enough to tell any format. It is no suffix range, which many servers get wrong. */
const HEAD_BYTES = 1024;
const STATUS_CODES: Record<number, string> = { 401: "EACCES", 403: "EACCES", 404: "ENOENT", 410: "ENOENT" };

/** A source that reads by range requests. A server that ignores ranges gets one download. */
export async function httpSource(url: string | URL, name: string, limits?: ArchiveLimits): Promise<ByteSource> {
  const failed = (error: unknown) => {
    const { message = error } = Object(Object(error).cause ?? error);
    return new Refusal("EIO", `the request for '${name}' failed: ${`${message}`.replaceAll(`${url}`, name)}`, error);
  };

  async function request(init: RequestInit): Promise<Response> {
    const response = await fetch(url, { ...init, cache: "no-store" }).catch((error) => Promise.reject(failed(error)));
    if (response.ok || response.status === 416) return response;
    await response.body?.cancel();
    throw new Refusal(STATUS_CODES[response.status] ?? "EIO", `the server answered ${response.status} for '${name}'`);
  }

  async function* body(response: Response): Chunks {
    try {
      if (response.body) yield* streamChunks(response.body);
    } catch (error) {
      throw failed(error);
    }
  }

  const range = (start: number, end: number) => request({ headers: { range: `bytes=${start}-${end - 1}` } });
  const first = await range(0, HEAD_BYTES);
  if (first.status === 200) return spool(body(first), name, limits);
  const stamp = validator(first);
  // A page sees Content-Range from another origin only if the server exposes it.
  const stated = /\/(\d+)$/.exec(first.headers.get("content-range") ?? "")?.[1];
  const length = stated ?? (await request({ method: "HEAD" })).headers.get("content-length");
  const size = Number(length);
  if (first.status === 416 || length === null) {
    await first.body?.cancel();
    return length === "0" ? bytesSource(new Uint8Array(), name) : spool(body(await request({})), name, limits);
  }

  async function receive(response: Response, start: number, end: number): Promise<Uint8Array> {
    const expected = `bytes ${start}-${end - 1}/${size}`;
    const sameFile = validator(response) === stamp && (response.headers.get("content-range") ?? expected) === expected;
    if (response.status !== 206 || !sameFile) {
      await response.body?.cancel();
      throw changed(name);
    }
    const bytes = new Uint8Array(end - start);
    let received = 0;
    for await (const piece of body(response)) {
      received += piece.length;
      if (received > bytes.length) break;
      bytes.set(piece, received - piece.length);
    }
    if (received !== bytes.length) throw failed("the answer has the wrong length");
    return bytes;
  }

  const head = await receive(first, 0, Math.min(HEAD_BYTES, size));
  return {
    name,
    size,
    stamp,
    read: async (start, end) =>
      end <= head.length || start === end ? head.slice(start, end) : receive(await range(start, end), start, end),
  };
}

function validator({ headers }: Response): string {
  return `${headers.get("etag")} ${headers.get("last-modified")}`;
}
