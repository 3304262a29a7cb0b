import { Refusal } from "@stratafs/engine";
import type { Scratch, Target } from "../writing/target.js";

/** A browser has no paths to write to. */
export async function fileTarget(_file: string | URL): Promise<Target> {
  throw new Refusal("ENOTSUP", "only Node can write to a path. Use toBytes()");
}

/** Pending content stays in memory. */
export function createScratch(): Scratch | undefined {
  return undefined;
}
