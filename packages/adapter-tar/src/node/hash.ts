import { createHash } from "node:crypto";

/** Starts a hash that takes its input piece by piece. */
export function startHash(algorithm: "sha256" | "sha512"): { update(bytes: Uint8Array): void; digest(): Uint8Array } {
  return createHash(algorithm);
}
