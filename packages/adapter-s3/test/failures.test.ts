import { inspect } from "node:util";
import { S3Adapter } from "@stratafs/adapter-s3";
import { expect, test, vi } from "vitest";
import { bucket, paths, pattern, read } from "./bucket.js";
import { type Fault, s3Error } from "./proxy.js";

const PASSING: [string, Fault][] = [
  ["a 500", s3Error(500, "InternalError")],
  ["throttling", s3Error(503, "SlowDown")],
  ["a 429", { status: 429 }],
  ["a gateway's page", { status: 502, body: "<html>Bad gateway</html>" }],
  ["a dropped connection", "drop"],
  ["a lost reply", "lose-reply"],
];

test.each(PASSING)("a write is made again after %s", async (_name, fault) => {
  const { fs, proxy } = await bucket();
  const faults = [fault];
  proxy.fault = ({ kind }) => (kind === "PUT" ? faults.shift() : undefined);
  expect(await proxy.record(() => fs.writeFile("/f", "kept"))).toEqual(["HEAD", "LIST", "PUT", "PUT"]);
  expect(await read(fs, "/f")).toBe("kept");
});

test("retries wait longer each time, and end in the server's error", async () => {
  const { fs, proxy } = await bucket({ retries: 3 });
  const times: number[] = [];
  proxy.fault = () => {
    times.push(performance.now());
    return s3Error(503, "SlowDown", "Reduce your request rate.");
  };
  await expect(fs.readFile("/f")).rejects.toThrow(
    "EIO: cannot read '/f': the server answered 503 SlowDown (Reduce your request rate.)",
  );
  expect(times).toHaveLength(4);
  // A busy machine can only make these longer.
  for (const [index, least] of [45, 95, 195].entries()) expect(times[index + 1] - times[index]).toBeGreaterThan(least);
});

test("a refusal is not retried, and is never taken for a missing file", async () => {
  const { fs, proxy } = await bucket();
  proxy.fault = () => s3Error(403, "AccessDenied");
  expect(await proxy.record(() => expect(fs.readFile("/f")).rejects.toMatchObject({ code: "EACCES" }))).toEqual([
    "GET",
  ]);
  await expect(fs.exists("/f")).rejects.toThrow(/^EACCES.*AccessDenied/);
});

test("a bucket that does not exist is not an empty one", async () => {
  const { fs } = await bucket({ bucket: "no-such-bucket" });
  for (const call of [() => fs.exists("/f"), () => fs.readFile("/f"), () => fs.readdir("/")]) {
    await expect(call()).rejects.toThrow(/^ENODEV.*NoSuchBucket/);
  }
});

test("a server that goes silent, before or within its reply, is ETIMEDOUT", async () => {
  const { fs, connect, proxy } = await bucket();
  await fs.writeFile("/f", "some bytes");
  for (const fault of ["hang", { cutAfter: 2, stall: true }] as const) {
    proxy.fault = () => fault;
    await expect(connect({ timeout: 100, retries: 0 }).readFile("/f")).rejects.toMatchObject({ code: "ETIMEDOUT" });
  }
});

test("a download that is cut goes on where it stopped", async () => {
  const { fs, proxy } = await bucket({ retries: 1 });
  const content = pattern(100_000);
  await fs.writeFile("/f", content);
  proxy.fault = () => ({ cutAfter: 30_000 });
  expect(content.equals(await fs.readFile("/f"))).toBe(true);
  expect(proxy.requests.at(-1)?.headers.range).toMatch(/^bytes=[1-9]\d+-99999$/);
  const streamed = await new Response(fs.createReadStream("/f", { start: 5, end: 70_000 })).arrayBuffer();
  expect(content.subarray(5, 70_001).equals(new Uint8Array(streamed))).toBe(true);
});

test("a download never joins the bytes of two versions", async () => {
  const { fs, proxy, request } = await bucket();
  await fs.writeFile("/f", "A".repeat(100));
  proxy.fault = async ({ headers }) => {
    if (!headers.range) return { cutAfter: 50 };
    await request("f", { method: "PUT", body: "B".repeat(100) });
  };
  await expect(fs.readFile("/f")).rejects.toMatchObject({ code: "ESTALE" });
});

test("a server that ignores a range still gives the right bytes", async () => {
  const { fs, proxy } = await bucket();
  await fs.writeFile("/f", "0123456789");
  proxy.fault = ({ kind }) => (kind === "GET" ? { status: 200, body: "0123456789" } : undefined);
  expect(await new Response(fs.createReadStream("/f", { start: 3, end: 5 })).text()).toBe("345");
});

test("a copy that fails inside a 200 is tried again, and until it succeeds nothing is deleted", async () => {
  const { fs, connect, proxy } = await bucket();
  await fs.writeFile("/a", "precious");
  for (const reply of [s3Error(200, "InternalError"), { status: 200, body: "  <CopyObjectResult><ETag>" }]) {
    proxy.fault = ({ kind }) => (kind === "COPY" ? reply : undefined);
    const requests = await proxy.record(() =>
      expect(connect({ retries: 1 }).rename("/a", "/b")).rejects.toThrow(/^EIO/),
    );
    expect(requests.slice(-2)).toEqual(["COPY", "COPY"]);
    expect(await paths(fs)).toEqual(["/a"]);
  }
});

test("a directory's rename that fails halfway takes its copies back", async () => {
  const { fs, proxy, put } = await bucket();
  await put("d/", "d/1", "d/2", "d/3", "e/");
  proxy.fault = ({ kind, url }) =>
    kind === "COPY" && url.pathname.endsWith("/2") ? s3Error(403, "AccessDenied") : undefined;
  await expect(fs.rename("/d", "/e")).rejects.toMatchObject({ code: "EACCES" });
  expect(await paths(fs)).toEqual(["/d", "/d/1", "/d/2", "/d/3", "/e"]);
});

test("a key that a batch fails to delete is tried again or reported", async () => {
  const { fs, proxy, put } = await bucket();
  await put("d/f");
  const failing = (code: string) => ({
    status: 200,
    body: `<DeleteResult><Error><Key>d/f</Key><Code>${code}</Code></Error></DeleteResult>`,
  });
  const faults = [failing("InternalError"), failing("AccessDenied")];
  proxy.fault = ({ kind }) => (kind === "POST" ? faults.shift() : undefined);
  await expect(fs.rm("/d", { recursive: true })).rejects.toThrow(/^EACCES.*for the key 'd\/f'/);
});

test("a page that is no listing is not taken for an empty directory", async () => {
  const { fs, proxy } = await bucket({ retries: 0 });
  proxy.fault = () => ({ status: 200, body: "<html>Sign in to the network</html>" });
  await expect(fs.readdir("/")).rejects.toThrow(/^EIO.*Is the endpoint an S3 service/);
});

test("a redirect is not followed", async () => {
  const { fs, proxy } = await bucket();
  proxy.fault = () => ({ status: 307, headers: { location: `${proxy.endpoint}/elsewhere` } });
  expect(await proxy.record(() => expect(fs.readFile("/f")).rejects.toThrow(/redirects elsewhere/))).toEqual(["GET"]);
});

test("a provider is asked once for many calls, and again when its credentials expire", async () => {
  const { connect, proxy, credentials } = await bucket();
  const provider = vi.fn(async () => ({ ...credentials, expiration: new Date(Date.now() + 3_600_000) }));
  provider.mockResolvedValueOnce({ ...credentials, expiration: new Date(0) });
  const fs = connect({ credentials: provider });
  expect(provider).toHaveBeenCalledTimes(0);
  await Promise.all(["/a", "/b", "/c"].map((path) => fs.writeFile(path, "")));
  expect(provider).toHaveBeenCalledTimes(2);
  const faults = [s3Error(400, "ExpiredToken"), s3Error(400, "ExpiredToken")];
  proxy.fault = () => faults.shift();
  expect(await fs.exists("/a")).toBe(true);
  expect(provider).toHaveBeenCalledTimes(3);
});

test("without credentials, requests are not signed", async () => {
  const { fs, proxy } = await bucket({ credentials: undefined });
  proxy.fault = () => ({ status: 200, body: "public" });
  expect(await read(fs, "/f")).toBe("public");
  expect(proxy.requests[0].headers.authorization).toBeUndefined();
});

test("secrets appear in no error, and not in the adapter when it is printed", async () => {
  const credentials = { accessKeyId: "ID-SECRET", secretAccessKey: "KEY-SECRET", sessionToken: "TOKEN-SECRET" };
  const { fs, connect, proxy } = await bucket({ credentials, retries: 0 });
  const shown: unknown[] = [fs];
  const keep = (work: () => Promise<unknown>) =>
    Promise.resolve()
      .then(work)
      .then(
        () => expect.unreachable(),
        (error) => shown.push(error),
      );
  for (const fault of [
    s3Error(403, "SignatureDoesNotMatch", "ID-SECRET sent TOKEN-SECRET for KEY-SECRET"),
    "drop",
  ] as const) {
    proxy.fault = () => fault;
    await keep(() => fs.readFile("/f"));
  }
  expect(proxy.requests[0].headers["x-amz-security-token"]).toBe("TOKEN-SECRET");
  await keep(() =>
    connect({ credentials: async () => ({ ...credentials, sessionToken: "TOKEN-SECRET\nmore" }) }).readFile("/f"),
  );
  await keep(() => connect({ endpoint: proxy.endpoint.replace("//", "//ID-SECRET:KEY-SECRET@") }).readFile("/f"));
  expect(inspect(shown, { depth: null, showHidden: true })).not.toContain("SECRET");
});

test.each([
  ["endpoint", undefined],
  ["endpoint", "localhost:9000"],
  ["bucket", "a/b"],
  ["bucket", ".."],
  ["prefix", "a/../b"],
  ["region", "eu west"],
  ["partSize", 1024],
  ["timeout", 0],
  ["retries", -1],
])("the option %s cannot be %j", (option, value) => {
  const options = { endpoint: "http://127.0.0.1", bucket: "bucket", [option]: value };
  expect(() => new S3Adapter(options)).toThrow(new RegExp(`^EINVAL.*'${option}' must be`));
});
