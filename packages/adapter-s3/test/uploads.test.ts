import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { bucket, pattern, read } from "./bucket.js";
import { type Fault, type Seen, s3Error } from "./proxy.js";

const MIB = 2 ** 20;
const content = pattern(11 * MIB);
const isAbort = ({ kind, url }: Seen) => kind === "DELETE" && url.searchParams.has("uploadId");
const isComplete = ({ kind, url }: Seen) => kind === "POST" && url.searchParams.has("uploadId");
const partOf = ({ url }: Seen) => url.searchParams.get("partNumber");

async function send(stream: WritableStream<Uint8Array>) {
  const writer = stream.getWriter();
  for (let start = 0; start < content.length; start += 700_001)
    await writer.write(content.subarray(start, start + 700_001));
  return writer;
}

test("a large stream goes in parts, survives failures among them, and shows only when it is closed", async () => {
  const { fs, connect, proxy } = await bucket({ partSize: 5 * MIB });
  const faults: Fault[] = [s3Error(503, "SlowDown"), "drop"];
  proxy.fault = (request) => (partOf(request) === "2" ? faults.shift() : undefined);
  const writer = await send(fs.createWriteStream("/big"));
  expect(await connect().exists("/big")).toBe(false);
  await writer.close();
  const sizes = Object.fromEntries(
    proxy.requests.filter(partOf).map((request) => [partOf(request), request.body.length]),
  );
  expect(sizes).toEqual({ 1: 5 * MIB, 2: 5 * MIB, 3: MIB });
  expect(content.equals(await fs.readFile("/big"))).toBe(true);
});

test.each([
  [
    "a part is refused",
    (request: Seen) => (partOf(request) === "2" ? s3Error(403, "AccessDenied") : undefined),
    "EACCES",
  ],
  [
    "its end fails inside a 200",
    (request: Seen) => (isComplete(request) ? s3Error(200, "InvalidPart") : undefined),
    "EIO",
  ],
])("an upload is aborted when %s, and the old file stays", async (_name, fault, code) => {
  const { fs, proxy } = await bucket({ partSize: 5 * MIB });
  await fs.writeFile("/big", "old");
  proxy.fault = fault;
  await expect(fs.writeFile("/big", content)).rejects.toMatchObject({ code });
  expect(proxy.requests.filter(isAbort)).toEqual([proxy.requests.at(-1)]);
  expect(await read(fs, "/big")).toBe("old");
});

test("aborting a stream aborts its upload", async () => {
  const { fs, proxy } = await bucket({ partSize: 5 * MIB });
  await (await send(fs.createWriteStream("/big"))).abort();
  expect(proxy.requests.filter(isAbort)).toEqual([proxy.requests.at(-1)]);
  expect(await fs.exists("/big")).toBe(false);
});

test("an upload that the server has forgotten counts as complete only if the object is the one that was sent", async () => {
  const { fs, proxy } = await bucket({ partSize: 6 * MIB });
  const md5 = (bytes: Uint8Array) => createHash("md5").update(bytes).digest();
  const parts = Buffer.concat([md5(content.subarray(0, 6 * MIB)), md5(content.subarray(6 * MIB))]);
  const serve = (etag: string) => (request: Seen) => {
    if (request.kind === "HEAD") return { status: 200, headers: { etag, "content-length": content.length } };
    return isComplete(request) ? s3Error(404, "NoSuchUpload") : undefined;
  };
  proxy.fault = serve(`"${md5(parts).toString("hex")}-2"`);
  await fs.writeFile("/big", content);
  proxy.fault = serve('"another"');
  await expect(fs.writeFile("/big", content)).rejects.toThrow(/NoSuchUpload/);
});

test("an object past 5 GB is renamed by copying parts", async () => {
  const { fs, proxy } = await bucket();
  const size = 5.5 * 2 ** 30;
  const reply = (root: string, inside: string) => ({ status: 200, body: `<${root}>${inside}</${root}>` });
  // The proxy plays the server here: s3rver cannot copy parts, and no test should store this much.
  proxy.fault = (request) => {
    const { kind, url } = request;
    if (kind === "HEAD" && url.pathname.endsWith("/huge")) {
      return { status: 200, headers: { "content-length": size, etag: '"e"', "content-type": "video/mp4" } };
    }
    if (kind === "COPY") return reply("CopyPartResult", `<ETag>&quot;${partOf(request)}&quot;</ETag>`);
    if (isComplete(request)) return reply("CompleteMultipartUploadResult", "");
    return kind === "POST" ? reply("InitiateMultipartUploadResult", "<UploadId>id</UploadId>") : undefined;
  };
  await fs.rename("/huge", "/moved");
  const copies = proxy.requests.filter(partOf).sort((a, b) => Number(partOf(a)) - Number(partOf(b)));
  expect(copies.map(({ headers }) => headers["x-amz-copy-source-range"])).toEqual(
    [0, 1, 2, 3, 4, 5].map((part) => `bytes=${part * 2 ** 30}-${Math.min((part + 1) * 2 ** 30, size) - 1}`),
  );
  expect(proxy.requests.find(({ kind }) => kind === "POST")?.headers["content-type"]).toBe("video/mp4");
  expect(proxy.requests.find(isComplete)?.body.toString()).toContain('<PartNumber>6</PartNumber><ETag>"6"</ETag>');
  expect(proxy.requests.at(-1)?.kind).toBe("DELETE");
});
