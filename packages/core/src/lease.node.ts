import { readFileSync } from "node:fs";
import { hostname } from "node:os";
import { threadId } from "node:worker_threads";
import { errorCode } from "@stratafs/contract";
import type { Lease } from "./lease.js";

const held = new Set<string>();

/** Linux tells when a process started, which tells it from a later one with the same id, and whether it is a zombie. */
function startOf(pid: number): string {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? "dead" : String(fields[19]);
  } catch {
    return "";
  }
}

export async function takeLease(): Promise<Lease> {
  const owner = [hostname(), process.pid, startOf(process.pid), threadId, Math.random()].join("/");
  held.add(owner);
  return { owner, release: () => void held.delete(owner) };
}

/** A process on another machine cannot be asked, and counts as gone. */
export async function isHeld(owner: string): Promise<boolean> {
  const [host, id, start, thread] = owner.split("/");
  const pid = Number(id);
  if (host !== hostname() || !(pid > 0) || start !== startOf(pid)) return false;
  if (pid === process.pid && Number(thread) === threadId) return held.has(owner);
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
