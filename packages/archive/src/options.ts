import type { ArchiveLimits } from "./limits.js";

/** Something in an archive that is left out, or shown otherwise than it is stored. */
export interface ArchiveWarning {
  /** The entry's name in the archive. */
  path: string;
  /** A sentence that names the entry. */
  message: string;
}

/** How to open an archive. */
export interface ArchiveOptions {
  /** The encoding of names that do not declare one: a `TextDecoder` label such as "shift_jis", or "cp437". */
  encoding?: string | undefined;
  /** When false, names match ignoring case and Unicode normal form. Default: true. */
  caseSensitive?: boolean | undefined;
  limits?: ArchiveLimits | undefined;
  /** Called while the archive is opened. */
  onWarning?: ((warning: ArchiveWarning) => void) | undefined;
}
