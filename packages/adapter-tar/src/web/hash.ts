import { sha256, sha512 } from "@noble/hashes/sha2";

/** Starts a hash that takes its input piece by piece, which Web Crypto cannot. */
export function startHash(algorithm: "sha256" | "sha512"): { update(bytes: Uint8Array): void; digest(): Uint8Array } {
  return (algorithm === "sha256" ? sha256 : sha512).create();
}
