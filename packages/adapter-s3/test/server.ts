import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** An S3 service for tests. Spread it into `S3Adapter`'s options. */
export interface TestServer {
  endpoint: string;
  bucket: string;
  region: string;
  credentials: { accessKeyId: string; secretAccessKey: string };
  /** The same settings as the usual `AWS_*` variables, for a child process. */
  env: Record<string, string>;
  stop(): Promise<void>;
}

/** A prefix that no other test uses. */
export function freshPrefix(): string {
  return `test-${randomUUID().slice(0, 13)}`;
}

/** Starts s3rver on loopback, with one empty bucket. */
export async function startServer(): Promise<TestServer> {
  const directory = await mkdtemp(join(tmpdir(), "stratafs-s3rver-"));
  // Its continuation tokens use DES, which OpenSSL 3 has only in its legacy provider.
  const child = fork(fileURLToPath(new URL("s3rver.cjs", import.meta.url)), [directory, "bucket"], {
    execArgv: ["--openssl-legacy-provider", "--no-deprecation"],
  });
  const exited = once(child, "exit");
  const [port] = await Promise.race([
    once(child, "message"),
    exited.then(() => Promise.reject(new Error("s3rver did not start"))),
  ]);
  return describe(`http://127.0.0.1:${port}`, "bucket", "us-east-1", "S3RVER", "S3RVER", async () => {
    child.kill();
    await exited;
    await rm(directory, { recursive: true, force: true });
  });
}

/** The bucket that `STRATAFS_TEST_S3` names as `http://KEY:SECRET@HOST:PORT/BUCKET?region=REGION`, or else s3rver. */
export async function chosenServer(): Promise<TestServer> {
  if (!process.env.STRATAFS_TEST_S3) return startServer();
  const { origin, pathname, username, password, searchParams } = new URL(process.env.STRATAFS_TEST_S3);
  const region = searchParams.get("region") ?? "us-east-1";
  return describe(
    origin,
    pathname.slice(1),
    region,
    decodeURIComponent(username),
    decodeURIComponent(password),
    async () => {},
  );
}

function describe(
  endpoint: string,
  bucket: string,
  region: string,
  accessKeyId: string,
  secretAccessKey: string,
  stop: () => Promise<void>,
): TestServer {
  const env = {
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: region,
    AWS_ACCESS_KEY_ID: accessKeyId,
    AWS_SECRET_ACCESS_KEY: secretAccessKey,
  };
  return { endpoint, bucket, region, credentials: { accessKeyId, secretAccessKey }, env, stop };
}
