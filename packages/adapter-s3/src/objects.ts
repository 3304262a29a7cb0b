import { md5 } from "@noble/hashes/legacy.js";
import type { Client } from "./client.js";
import { Failure, failureOf, garbled } from "./failures.js";
import { isAddressable } from "./keys.js";
import { forEach } from "./slots.js";
import { element, elements, text } from "./xml.js";

/** What S3 tells of an object. */
export interface S3Object {
  key: string;
  size: number;
  /** In whole seconds, since a HEAD gives no more and a listing must agree with it. */
  mtimeMs: number;
  etag: string | undefined;
}

/** A listing's keys, and with a delimiter the prefixes that stand for the keys below. */
export interface Page {
  objects: S3Object[];
  prefixes: string[];
}

const MOST_PER_DELETE = 1000;

/** The object under a key, if there is one. */
export async function head(client: Client, key: string): Promise<S3Object | undefined> {
  const { ok, headers } = await client.call({ method: "HEAD", key }).catch(async (error) => {
    if (!(error instanceof Failure) || error.passing) throw error;
    // A refused HEAD has no body to say why. A GET says it, and renews credentials that have expired.
    try {
      (await client.attempt({ method: "GET", key })).exchange.end();
    } catch (reason) {
      if (reason instanceof Failure && !reason.passing && reason.code !== "ENOENT") throw reason;
    }
    return client.call({ method: "HEAD", key });
  });
  if (!ok) return undefined;
  return describe(key, headers.get("content-length"), headers.get("last-modified"), headers.get("etag"));
}

/** Lists the keys that start with `prefix`. A page may be empty though more follow. */
export async function* pages(client: Client, prefix: string, options: { delimiter?: "/"; size?: number } = {}) {
  const { delimiter, size } = options;
  const tokens = new Set<string | undefined>();
  for (let token: string | undefined; !tokens.has(token); ) {
    tokens.add(token);
    const paging = { "max-keys": size?.toString(), "continuation-token": token };
    const query = { "list-type": "2", "encoding-type": "url", prefix, delimiter, ...paging };
    const xml = await client.document({ method: "GET", query }, "ListBucketResult");
    yield toPage(xml, prefix);
    if (text(xml, "IsTruncated") !== "true") return;
    token = text(xml, "NextContinuationToken");
  }
  throw garbled("does not say where a listing goes on");
}

/** Every object whose key starts with `prefix`. */
export async function listAll(client: Client, prefix: string): Promise<S3Object[]> {
  const all: S3Object[] = [];
  for await (const { objects } of pages(client, prefix)) all.push(...objects);
  return all;
}

/** Deletes objects, a thousand to a request. A key that is already gone is no error. */
export async function deleteAll(client: Client, keys: readonly string[]): Promise<void> {
  // XML cannot carry most control characters, and some servers trim its text.
  const isAwkward = (key: string) => /[\p{Cc}\ufffe\uffff]|^\s|\s$/u.test(key) && isAddressable(key);
  await forEach(keys.filter(isAwkward), 16, (key) => client.call({ method: "DELETE", key }));
  const rest = keys.filter((key) => !isAwkward(key));
  for (let start = 0; start < rest.length; start += MOST_PER_DELETE) {
    await deleteBatch(client, rest.slice(start, start + MOST_PER_DELETE));
  }
}

async function deleteBatch(client: Client, keys: string[]): Promise<void> {
  const objects = keys.map((key) => `<Object>${element("Key", key)}</Object>`).join("");
  const body = new TextEncoder().encode(`<Delete><Quiet>true</Quiet>${objects}</Delete>`);
  const headers = { "content-type": "application/xml", "content-md5": btoa(String.fromCharCode(...md5(body))) };
  for (let failures = 1; ; failures++) {
    const xml = await client.document({ method: "POST", query: { delete: "" }, headers, body }, "DeleteResult");
    // The request succeeds even if every key fails.
    const error = elements(xml, "Error").find((error) => text(error, "Code") !== "NoSuchKey");
    if (error === undefined) return;
    await client.backOff(failureOf(200, text(error, "Code"), `for the key '${text(error, "Key")}'`), failures);
  }
}

function toPage(xml: string, prefix: string): Page {
  // Not every server encodes keys when asked to. Those that do say so, and may write a space as a plus.
  const isEncoded = text(xml, "EncodingType") === "url";
  const keyIn = (markup: string, name: string) => {
    const raw = text(markup, name) ?? "";
    const key = isEncoded ? decodeURIComponent(raw.replaceAll("+", " ")) : raw;
    if (!key.startsWith(prefix)) throw garbled("lists a key that was not asked for");
    return key;
  };
  return {
    objects: elements(xml, "Contents").map((object) =>
      describe(keyIn(object, "Key"), text(object, "Size"), text(object, "LastModified"), text(object, "ETag")),
    ),
    prefixes: elements(xml, "CommonPrefixes").map((group) => keyIn(group, "Prefix")),
  };
}

type Field = string | null | undefined;

function describe(key: string, size: Field, modified: Field, etag: Field): S3Object {
  if (!/^\d+$/.test(size ?? "")) throw garbled("does not give an object's size");
  const mtimeMs = Math.floor((Date.parse(modified ?? "") || 0) / 1000) * 1000;
  return { key, size: Number(size), mtimeMs, etag: etag ?? undefined };
}
