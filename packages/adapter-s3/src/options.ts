import { Refusal } from "@stratafs/engine";
import type { S3Credentials } from "./credentials.js";
import { isName, wellFormed } from "./keys.js";

/** Options of `S3Adapter`. */
export interface S3AdapterOptions {
  /** The service's URL, such as `https://s3.eu-west-1.amazonaws.com`. Nothing else is ever contacted. */
  endpoint: string | URL;
  /** The name of a bucket that exists. */
  bucket: string;
  /** The directory of the bucket that is the adapter's root. The whole bucket by default. */
  prefix?: string | undefined;
  /** The region that requests are signed for. `us-east-1` by default. */
  region?: string | undefined;
  /** A value, or a provider that is asked when first needed and on expiry. Without it, requests are not signed. */
  credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>) | undefined;
  /** Refuses every change with `EROFS`. */
  readOnly?: boolean | undefined;
  /** How many milliseconds the server may stay silent, beyond an allowance for the bytes sent. 30,000 by default. */
  timeout?: number | undefined;
  /** How often a request is made again after a failure that may pass. 5 by default. */
  retries?: number | undefined;
  /** The bytes in each part of a large upload, which has at most 10,000. 8 MiB by default, and at least 5 MiB. */
  partSize?: number | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  /** The bucket's URL, with no final slash. */
  url: string;
  bucket: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  region: string;
  timeout: number;
  retries: number;
  partSize: number;
}

const MIB = 2 ** 20;

export function toSettings(options: S3AdapterOptions): Settings {
  const { endpoint, bucket, prefix = "", region = "us-east-1" } = options;
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  // The endpoint is never quoted, since it may hold a password.
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw invalid("endpoint", "the service's http or https URL, such as https://s3.eu-west-1.amazonaws.com");
  }
  if (url.username || url.password || url.search || url.hash) {
    throw invalid("endpoint", "a URL with no user, password, query or fragment");
  }
  if (typeof bucket !== "string" || !/^\w[\w.:-]*$/.test(bucket)) throw invalid("bucket", "a bucket's name alone");
  if (typeof region !== "string" || !/^[\w-]+$/.test(region)) throw invalid("region", "a name such as eu-west-1");
  const names = typeof prefix === "string" ? wellFormed(prefix).split("/").filter(Boolean) : undefined;
  if (!names?.every(isName)) throw invalid("prefix", "a path with no '.' or '..' in it");
  return {
    url: `${url.origin}${url.pathname.replace(/\/$/, "")}/${bucket}`,
    bucket,
    prefix: names.map((name) => `${name}/`).join(""),
    region,
    timeout: within("timeout", options.timeout ?? 30_000, 1, 86_400_000),
    retries: within("retries", options.retries ?? 5, 0, 100),
    partSize: within("partSize", options.partSize ?? 8 * MIB, 5 * MIB, 1024 * MIB),
  };
}

function within(option: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw invalid(option, `a whole number from ${least} to ${most}`);
}

function invalid(option: string, expected: string): Refusal {
  return new Refusal("EINVAL", `the option '${option}' must be ${expected}`);
}
