// A read of a blob is a trip to another process whatever its size, so small reads share blocks.

const BLOCK_BYTES = 1 << 18;
/** For all blobs together: 64 MiB. */
const MOST_BLOCKS = 256;

/** The most recently used last. */
const blocks = new Map<string, Promise<Uint8Array>>();
let readers = 0;

/** Returns a function that gives fresh bytes of a blob, where `0 <= start <= end <= blob.size`. */
export function blockReader(blob: Blob): (start: number, end: number) => Promise<Uint8Array> {
  const reader = readers++;
  const fetch = async (start: number, end: number) => new Uint8Array(await blob.slice(start, end).arrayBuffer());

  const blockAt = (offset: number) => {
    const key = `${reader}/${offset}`;
    const known = blocks.get(key);
    const block = known ?? fetch(offset, offset + BLOCK_BYTES);
    if (!known) block.catch(() => blocks.delete(key));
    blocks.delete(key);
    blocks.set(key, block);
    if (blocks.size > MOST_BLOCKS) blocks.delete(blocks.keys().next().value as string);
    return block;
  };

  return async (start, end) => {
    if (end - start >= BLOCK_BYTES) return fetch(start, end);
    const bytes = new Uint8Array(end - start);
    for (let offset = start - (start % BLOCK_BYTES); offset < end; offset += BLOCK_BYTES) {
      const block = await blockAt(offset);
      bytes.set(block.subarray(Math.max(start - offset, 0), end - offset), Math.max(offset - start, 0));
    }
    return bytes;
  };
}
