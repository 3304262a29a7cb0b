import { isAbsolute } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { type FsAdapter, FsError } from "@stratafs/contract";

/** In Node, a layer with no adapter lies over a folder on disk. */
export function defaultAdapter(root?: string): FsAdapter {
  if (typeof root === "string" && isAbsolute(root)) return new LocalAdapter({ root });
  const reason = "pass an absolute path as `root`, or an `adapter`";
  throw new FsError("EINVAL", {
    path: String(root ?? ""),
    syscall: "createLayer",
    action: "make a layer over",
    reason,
  });
}
