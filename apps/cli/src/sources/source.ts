import { basename, resolve } from "node:path";
import { normalizePath } from "@stratafs/contract";
import { UsageError } from "../errors.js";

/** Where a tree comes from, or goes. */
export type Source = { /** As the user wrote it. */ text: string } & (
  | { kind: "path"; path: string }
  | { kind: "oci"; path: string; tag: string | undefined }
  | { kind: "s3"; bucket: string; prefix: string }
  | { kind: "url"; url: URL }
);

/** What may hold a colon without ending the source: a scheme, a drive letter, or `oci:` and a drive letter. */
const HEAD = /^(?:[a-z][a-z\d+.-]+:\/\/|oci:(?:[a-z]:(?=[\\/]))?|[a-z]:(?=[\\/]))?/i;

/** Splits `SOURCE[:/at]`. */
export function splitMountPoint(text: string): { source: string; at: string } {
  const split = text.lastIndexOf(":/");
  if (split < headOf(text).length) return { source: text, at: "/" };
  return { source: text.slice(0, split), at: normalizePath(text.slice(split + 1)) };
}

/** Reads a source. A relative path starts from `directory`. */
export function parseSource(text: string, directory = "."): Source {
  const head = headOf(text);
  const scheme = head.toLowerCase();
  const rest = text.slice(head.length);
  if (text === "" || (rest === "" && head.length > 2)) throw new UsageError(`the source '${text}' names nothing`);
  if (scheme.startsWith("oci:")) {
    const [path, ...tag] = rest.split(":");
    return { kind: "oci", text, path: resolve(directory, head.slice(4) + path), tag: tag.join(":") || undefined };
  }
  if (scheme === "s3://") {
    const [bucket = "", ...prefix] = rest.split("/");
    return { kind: "s3", text, bucket, prefix: prefix.filter(Boolean).join("/") };
  }
  if (!scheme.endsWith("://")) return { kind: "path", text, path: resolve(directory, text) };
  if (/^https?:/.test(scheme) && URL.canParse(text)) return { kind: "url", text, url: new URL(text) };
  throw new UsageError(`'${text}' is no path, oci:DIR[:TAG], s3://BUCKET/PREFIX or valid http(s) URL`);
}

/** The source's file name, in a form that a mount may have. */
export function nameOf(source: Source): string {
  const place = source.kind === "url" ? source.url.host + source.url.pathname : locationOf(source);
  return basename("path" in source ? source.path : place).replace(/:{2,}/g, ":") || "root";
}

/** The same text for every spelling of a source. */
export function locationOf(source: Source): string {
  if (source.kind === "s3") return `s3://${source.bucket}/${source.prefix}`;
  if (source.kind === "oci") return `oci:${source.path}:${source.tag ?? ""}`;
  return source.kind === "url" ? source.url.href : source.path;
}

function headOf(text: string): string {
  return HEAD.exec(text)?.[0] ?? "";
}
