import type { Client } from "./client.js";
import { encodeKey } from "./keys.js";
import { MOST_PARTS, Multipart } from "./multipart.js";
import type { S3Object } from "./objects.js";
import { forEach } from "./slots.js";

/** S3 copies at most 5 GB in one request. */
const LARGEST_SINGLE = 5e9;
const PART_SIZE = 2 ** 30;
/** What a single copy carries over by itself. */
const METADATA = /^(x-amz-meta-|content-(type|encoding|language|disposition)$|cache-control$|expires$)/;

/** Has the server copy an object, unless it has changed since it was looked up. */
export async function copy(client: Client, source: S3Object, key: string): Promise<void> {
  const { size, etag } = source;
  const from = {
    "x-amz-copy-source": `/${client.settings.bucket}/${encodeKey(source.key)}`,
    "x-amz-copy-source-if-match": etag,
  };
  if (size <= LARGEST_SINGLE) {
    await client.document({ method: "PUT", key, headers: from, copies: size }, "CopyObjectResult");
    return;
  }
  const { headers } = await client.call({ method: "HEAD", key: source.key });
  const multipart = await Multipart.start(
    client,
    key,
    Object.fromEntries([...headers].filter(([name]) => METADATA.test(name))),
  );
  const partSize = Math.max(PART_SIZE, Math.ceil(size / MOST_PARTS));
  const starts = Array.from({ length: Math.ceil(size / partSize) }, (_, index) => index * partSize);
  try {
    await forEach(starts, 4, (start) => {
      const end = Math.min(start + partSize, size);
      return multipart.copy({ ...from, "x-amz-copy-source-range": `bytes=${start}-${end - 1}` }, end - start);
    });
    await multipart.complete();
  } catch (error) {
    await multipart.abort();
    throw error;
  }
}
