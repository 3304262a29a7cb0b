import { readFileSync } from "node:fs";
import { S3Adapter, type S3AdapterOptions } from "@stratafs/adapter-s3";
import type { FsAdapter } from "@stratafs/contract";
import { AwsClient } from "aws4fetch";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startProxy } from "./proxy.js";
import { chosenServer, freshPrefix, type TestServer } from "./server.js";

let server: TestServer;
beforeAll(async () => {
  server = await chosenServer();
});
afterAll(() => server.stop());

/** An adapter on an empty prefix behind a proxy of its own, and plain requests that stand for another tool. */
export async function bucket(options: Partial<S3AdapterOptions> = {}) {
  const proxy = await startProxy(server.endpoint);
  const prefix = freshPrefix();
  const connect = (more?: Partial<S3AdapterOptions>) =>
    new S3Adapter({ ...server, endpoint: proxy.endpoint, prefix, ...options, ...more });
  onTestFinished(async () => {
    await proxy.stop();
    await new S3Adapter(server).rm(prefix, { recursive: true, force: true });
  });
  const other = new AwsClient({ ...server.credentials, service: "s3", region: server.region });
  const request = (key: string, init?: RequestInit) =>
    other.fetch(
      `${server.endpoint}/${server.bucket}/${prefix}/${key.split("/").map(encodeURIComponent).join("/")}`,
      init,
    );
  const put = async (...keys: string[]) => {
    for (const key of keys) await request(key, { method: "PUT", body: key.endsWith("/") ? "" : key });
  };
  return { fs: connect(), connect, proxy, prefix, request, put, credentials: server.credentials };
}

export const read = async (fs: FsAdapter, path: string) => new TextDecoder().decode(await fs.readFile(path));
export const paths = async (fs: S3Adapter, path = "/") => (await fs.walk(path)).map((entry) => entry.path);

/** Bytes in which no stretch could pass for another. */
export function pattern(size: number): Buffer {
  return Buffer.from(Uint32Array.from({ length: Math.ceil(size / 4) }, (_, index) => index).buffer, 0, size);
}

/** The row of a table in docs/scaling.md that has this name. */
export function documentedRow(name: string): string | undefined {
  const page = readFileSync(new URL("../../../docs/scaling.md", import.meta.url), "utf8");
  const lines = page.replace(/ +/g, " ").split("\n");
  return lines.find((line) => line.startsWith(`| ${name} |`));
}

/** The row that recorded requests would make there. */
export function toRow(name: string, made: string[]): string {
  const kinds = ["GET", "HEAD", "LIST", "PUT", "COPY", "POST", "DELETE"];
  return `| ${name} | ${kinds.map((kind) => made.filter((each) => each === kind).length).join(" | ")} |`;
}
