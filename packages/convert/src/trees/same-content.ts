import { STREAMED_SIZE, type Tree } from "./tree.js";

/** Whether two runs of bytes are the same. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Whether two streams give the same bytes, however they cut them. It stops at the first difference. */
export async function sameStreams(
  a: ReadableStream<Uint8Array>,
  b: ReadableStream<Uint8Array>,
  signal?: AbortSignal,
): Promise<boolean> {
  const readers = [a.getReader(), b.getReader()] as const;
  let left: Uint8Array | undefined = new Uint8Array();
  let right: Uint8Array | undefined = left;
  try {
    for (;;) {
      signal?.throwIfAborted();
      while (left?.length === 0) left = (await readers[0].read()).value;
      while (right?.length === 0) right = (await readers[1].read()).value;
      if (!left || !right) return left === right;
      const length = Math.min(left.length, right.length);
      if (!sameBytes(left.subarray(0, length), right.subarray(0, length))) return false;
      left = left.subarray(length);
      right = right.subarray(length);
    }
  } finally {
    await Promise.allSettled(readers.map((reader) => reader.cancel()));
  }
}

/** Whether two trees have the same bytes at a path, where both have a file of this size. */
export async function sameContent(
  a: Tree,
  b: Tree,
  path: string,
  size: number,
  signal?: AbortSignal,
): Promise<boolean> {
  if (size > STREAMED_SIZE)
    return sameStreams(a.adapter.createReadStream(path), b.adapter.createReadStream(path), signal);
  return size === 0 || sameBytes(await a.call("readFile", path), await b.call("readFile", path));
}
