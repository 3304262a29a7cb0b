import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bucket, paths, read } from "./bucket.js";
import type { Fault } from "./proxy.js";

/** A listing's reply, with keys as they are to stand in its XML. */
function listing(keys: string[], more = ""): Fault {
  const contents = keys.map((key) => `<Contents><Key>${key}</Key><Size>1</Size></Contents>`);
  return { status: 200, body: `<ListBucketResult>${more}${contents.join("")}</ListBucketResult>` };
}

test("in an empty bucket nothing exists, and one key makes its directory", async () => {
  const { fs, put } = await bucket();
  await expect(fs.stat("/no")).rejects.toMatchObject({ code: "ENOENT" });
  expect(await fs.readdir("/")).toEqual([]);
  await put("d/x");
  expect((await fs.stat("/d")).type).toBe("directory");
  await expect(fs.stat("/no")).rejects.toMatchObject({ code: "ENOENT" });
});

test("removing /d leaves d2/y", async () => {
  const { fs, put } = await bucket();
  await put("d/x", "d2/y", "d.txt");
  await fs.rm("/d", { recursive: true });
  expect(await paths(fs)).toEqual(["/d.txt", "/d2", "/d2/y"]);
});

test("a bucket mounts as it is, with and without directory markers", async () => {
  const { fs, put } = await bucket();
  await put("", "bare/deep/f", "empty/", "marked/", "marked/f");
  expect(await paths(fs)).toEqual(["/bare", "/bare/deep", "/bare/deep/f", "/empty", "/marked", "/marked/f"]);
  expect(await fs.readdir("/marked")).toEqual([{ name: "f", type: "file" }]);
  expect(await fs.readdir("/empty")).toEqual([]);
});

test("a directory without a marker stays when its last entry goes", async () => {
  const { fs, put } = await bucket();
  await put("a/f", "b/f", "c/d/f");
  await fs.rm("/a/f");
  await fs.rename("/b/f", "/f");
  await fs.rm("/c/d", { recursive: true });
  expect(await paths(fs)).toEqual(["/a", "/b", "/c", "/f"]);
});

test("what another client does to a directory is seen by the next call", async () => {
  const { fs, connect } = await bucket();
  await fs.mkdir("/d");
  await connect().rmdir("/d");
  await connect().writeFile("/d", "now a file");
  expect((await fs.stat("/d")).type).toBe("file");
});

test.each([
  "a b",
  "a+b",
  "100%",
  "%2e%2e",
  "café 文件 😀",
  "a&b<c>\"'",
  "q?x=1#y",
  "(*)!;,:@$",
  "a\\b",
  "line\r\nbreak",
  " edge ",
])("the name %j is its own key, through listing, renaming and batched removal", async (name) => {
  const { fs, request } = await bucket();
  await fs.mkdir(`/${name}`);
  await fs.writeFile(`/${name}/${name}`, "content");
  expect(await (await request(`${name}/${name}`)).text()).toBe("content");
  expect(await fs.readdir("/")).toEqual([{ name, type: "directory" }]);
  await fs.rename(`/${name}`, "/moved");
  expect(await paths(fs)).toEqual(["/moved", `/moved/${name}`]);
  await fs.rm("/moved", { recursive: true });
  expect(await paths(fs)).toEqual([]);
});

test("no path leaves the prefix, however the prefix is written", async () => {
  const { connect, put, prefix } = await bucket();
  await put("secret", "inner/f", "inner2/g");
  const fs = connect({ prefix: `/${prefix}//inner/` });
  expect(await paths(fs)).toEqual(["/f"]);
  expect([await fs.exists("/../secret"), await fs.exists("/%2e%2e/secret")]).toEqual([false, false]);
});

test("a file hides keys beneath its own name", async () => {
  const { fs, put } = await bucket();
  await put("a", "a/x");
  expect(await fs.readdir("/")).toEqual([{ name: "a", type: "file" }]);
  expect(await fs.walk("/")).toEqual([{ path: "/a", type: "file" }]);
});

test("keys that are not paths are never shown, and a rename that could not carry them is refused", async () => {
  const { fs, proxy, prefix, put } = await bucket();
  await put("d/");
  await fs.stat("/d");
  proxy.fault = ({ kind, url }) =>
    kind === "LIST" && url.searchParams.get("prefix") === `${prefix}/d/`
      ? listing([`${prefix}/d/../../x`, `${prefix}/d//y`])
      : undefined;
  expect(await paths(fs, "/d")).toEqual([]);
  await expect(fs.rmdir("/d")).rejects.toThrow(/^ENOTEMPTY.*not paths/);
  const requests = await proxy.record(() => expect(fs.rename("/d", "/e")).rejects.toThrow(/^EINVAL.*no URL can name/));
  expect(requests).not.toContain("COPY");
});

test("keys are decoded only if the server says that it encoded them", async () => {
  const { fs, proxy, prefix } = await bucket();
  proxy.fault = () => listing([`${prefix}/a+b%2Bc%01`], "<EncodingType>url</EncodingType>");
  expect(await paths(fs)).toEqual(["/a b+c\x01"]);
  proxy.fault = () => listing([`${prefix}/a+b%2Bc&#13;&amp;lt;`]);
  expect(await paths(fs)).toEqual(["/a+b%2Bc\r&lt;"]);
});

test("a listing goes on past an empty page, and fails rather than loop or stop short", async () => {
  const { fs, proxy, prefix } = await bucket();
  const truncated = "<IsTruncated>true</IsTruncated>";
  const empty = listing([], `${truncated}<NextContinuationToken>a+b=</NextContinuationToken>`);
  proxy.fault = ({ kind, url }) =>
    kind === "HEAD"
      ? undefined
      : url.searchParams.get("continuation-token") === "a+b="
        ? listing([`${prefix}/d/x`])
        : empty;
  expect((await fs.stat("/d")).type).toBe("directory");
  for (const reply of [empty, listing([], truncated)]) {
    proxy.fault = () => reply;
    await expect(fs.readdir("/")).rejects.toThrow(/^EIO.*where a listing goes on/);
  }
});

test("1,005 files are listed in two pages and removed in two batches", async () => {
  const { fs, proxy, put } = await bucket();
  const names = Array.from({ length: 1005 }, (_, index) => `${index}`.padStart(4, "0"));
  await Promise.all(
    [0, 1, 2, 3, 4].map((lane) => put(...names.filter((_, index) => index % 5 === lane).map((name) => `d/${name}`))),
  );
  expect((await fs.readdir("/d")).map(({ name }) => name)).toEqual(names);
  expect(await proxy.record(() => fs.rm("/d", { recursive: true }))).toEqual([
    "HEAD",
    "LIST",
    "LIST",
    "LIST",
    "POST",
    "POST",
  ]);
  for (const { headers, body } of proxy.requests.slice(-2)) {
    expect(headers["content-md5"]).toBe(createHash("md5").update(body).digest("base64"));
  }
  expect(await paths(fs)).toEqual([]);
});

test("a key past 1,024 bytes is refused, and so is a rename that would make one", async () => {
  const { fs, put } = await bucket();
  const deep = Array(5).fill("n".repeat(190)).join("/");
  await put("d/", `d/${deep}/f`);
  await expect(fs.writeFile(`/d/${deep}/${"f".repeat(60)}`, "")).rejects.toThrow(/^ENAMETOOLONG.*1024 bytes/);
  await expect(fs.rename("/d", `/${"e".repeat(60)}`)).rejects.toMatchObject({ code: "ENAMETOOLONG" });
  expect(await fs.readdir("/")).toEqual([{ name: "d", type: "directory" }]);
});

test("a name past 255 bytes is read where the bucket has it, and otherwise refused", async () => {
  const { fs, proxy } = await bucket();
  const long = "n".repeat(256);
  await expect(fs.readFile(`/${long}`)).rejects.toMatchObject({ code: "ENAMETOOLONG" });
  await expect(fs.writeFile(`/${long}`, "")).rejects.toMatchObject({ code: "ENAMETOOLONG" });
  // The test server cannot store such a key, so the proxy answers for it.
  const key = proxy.requests.at(-1).url.searchParams.get("prefix").replace(/\/$/, "");
  proxy.fault = ({ kind }) => (kind === "LIST" ? listing([key]) : { status: 200, body: "L" });
  expect(await fs.stat(`/${long}`)).toMatchObject({ type: "file", size: 1 });
  expect(await read(fs, `/${long}`)).toBe("L");
});

test("an object stored with a Content-Encoding reads as its stored bytes", async () => {
  const { fs, request } = await bucket();
  const body = gzipSync("text ".repeat(100));
  await request("app.js", { method: "PUT", body, headers: { "content-encoding": "gzip" } });
  expect(Buffer.from(await fs.readFile("/app.js"))).toEqual(body);
  expect((await fs.stat("/app.js")).size).toBe(body.length);
});

test("a rename keeps an object's type and metadata, and moves no content through the client", async () => {
  const { fs, proxy, request } = await bucket();
  await request("a", {
    method: "PUT",
    body: "x".repeat(10_000),
    headers: { "content-type": "text/css", "x-amz-meta-by": "tool" },
  });
  expect(await proxy.record(() => fs.rename("/a", "/b"))).not.toContain("GET");
  const { headers } = await request("b", { method: "HEAD" });
  expect([headers.get("content-type"), headers.get("x-amz-meta-by")]).toEqual(["text/css", "tool"]);
  expect(await read(fs, "/b")).toHaveLength(10_000);
});
