import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, onTestFinished, test } from "vitest";
import { noise, sha256 } from "../../archive/test/trees.js";
import { rawZip } from "./raw-zip.js";

const large = noise(2_000_000);
const version = (text: string) =>
  rawZip([
    { name: "large", data: large },
    { name: "small", data: text },
  ]);

/** Serves one file on loopback. The test may change the returned state between requests. */
async function serve(overrides = {}) {
  const state = {
    body: version("one"),
    headers: {},
    status: 0,
    ranges: true,
    contentRange: true,
    cut: false,
    ...overrides,
  };
  const seen = { requests: 0, bytes: 0 };
  const server = createServer((request, response) => {
    const range = state.ranges && /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? "");
    const start = range ? Number(range[1]) : 0;
    const body = range ? state.body.subarray(start, Number(range[2]) + 1) : state.body;
    if (range && state.contentRange) {
      response.setHeader("content-range", `bytes ${start}-${start + body.length - 1}/${state.body.length}`);
    }
    response.writeHead(state.status || (range ? 206 : 200), { "content-length": body.length, ...state.headers });
    seen.requests++;
    if (request.method === "GET") seen.bytes += body.length;
    if (state.cut) response.write(body.subarray(0, 5), () => response.destroy());
    else response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { state, seen, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/mod.zip` };
}

const text = async (zip: ZipAdapter, path: string) => new TextDecoder().decode(await zip.readFile(path));

test("opening a URL and reading a small file takes four small requests", async () => {
  const { url, seen } = await serve();
  expect(await text(await ZipAdapter.open(url), "/small")).toBe("one");
  expect(seen.requests).toBe(4);
  expect(seen.bytes).toBeLessThan(3000);
});

test("a server that hides Content-Range, as from another origin, is still read by ranges", async () => {
  const { url, seen } = await serve({ contentRange: false });
  expect(await text(await ZipAdapter.open(new URL(url)), "/small")).toBe("one");
  expect(seen.bytes).toBeLessThan(3000);
});

test("a server that ignores ranges gets one download", async () => {
  const { url, seen } = await serve({ ranges: false });
  const zip = await ZipAdapter.open(url);
  expect(await text(zip, "/small")).toBe("one");
  expect(sha256(await zip.readFile("/large"))).toBe(sha256(large));
  expect(seen.requests).toBe(1);
  await expect(ZipAdapter.open(url, { limits: { unpackedBytes: 1000 } })).rejects.toMatchObject({ code: "EFBIG" });
});

test.each([
  ["its ETag", { etag: '"1"' }, { body: version("two"), headers: { etag: '"2"' } }, "changed after it was opened"],
  ["its date", { "last-modified": "1" }, { headers: { "last-modified": "2" } }, "changed after it was opened"],
  ["its size", {}, { body: version("three") }, "changed after it was opened"],
  ["a whole answer", {}, { ranges: false }, "changed after it was opened"],
  ["a CRC alone", {}, { body: version("two") }, "fails its CRC"],
  ["a dropped connection", {}, { cut: true }, "the request for"],
])("a file that changes midway is an error, told by %s", async (_, headers, change, cause) => {
  const { url, state } = await serve({ headers });
  const zip = await ZipAdapter.open(url);
  Object.assign(state, change);
  await expect(zip.readFile("/small")).rejects.toMatchObject({ code: "EIO", reason: expect.stringContaining(cause) });
});

test.each([
  [404, "ENOENT"],
  [403, "EACCES"],
  [500, "EIO"],
])("status %i is %s, and the message leaves out the URL's query", async (status, code) => {
  const { url } = await serve({ status });
  const message = `${code}: cannot open '${url}': the server answered ${status} for '${url}'`;
  await expect(ZipAdapter.open(`${url}?token=secret`)).rejects.toMatchObject({ message });
});
