import { Refusal } from "@stratafs/engine";

/** What an archive may ask of the machine. Past a limit, opening fails with `EFBIG`. `Infinity` lifts one. */
export interface ArchiveLimits {
  /** Entries, with the directories that their names imply. Default: 1,500,000. */
  entries?: number | undefined;
  /** A ZIP's central directory (default: 256 MiB), or the extended headers or sparse map of a TAR entry (8 MiB). */
  headerBytes?: number | undefined;
  /** The paths, link texts and sparse maps of all entries together, which stay in memory. Default: 128 MiB. */
  indexBytes?: number | undefined;
  /** The sizes of all entries together (default: 1 TiB), and an archive that is unpacked or downloaded whole (64 GiB). */
  unpackedBytes?: number | undefined;
}

/** Refuses an amount that is past the caller's limit, or else past `usual`. */
export function checkLimit(
  amount: number,
  limits: ArchiveLimits | undefined,
  name: keyof ArchiveLimits,
  usual: number,
) {
  const limit = limits?.[name] ?? usual;
  if (amount <= limit) return;
  throw new Refusal(
    "EFBIG",
    `the archive is past limits.${name} (${limit}). Raise that limit if you trust the archive`,
  );
}
