import { UsageError } from "../errors.js";
import { parseSource } from "../sources/source.js";

export type Format = "folder" | "zip" | "tar" | "tar.gz" | "sqlite" | "oci";

/** What a command is to write. */
export interface Output {
  /** As the user wrote it. */
  text: string;
  path: string;
  format: Format;
  tag?: string | undefined;
  /** Whether it may replace what is there. */
  force: boolean;
}

const FORMATS: [RegExp, Format][] = [
  [/\.(zip|pk3|pk4|jar)$/i, "zip"],
  [/\.tar$/i, "tar"],
  [/\.(tar\.gz|tgz)$/i, "tar.gz"],
  [/\.(sqlite3?|db)$/i, "sqlite"],
];
/** Nobody means a folder by these. */
const OTHER_ARCHIVES = /\.(7z|rar|gz|bz2|xz|zst|tbz2?|txz|tzst)$/i;

/** Tells an output's format by its extension. A final slash means a folder, whatever its name. */
export function parseOutput(text: string, force = false): Output {
  const source = parseSource(text);
  if (source.kind === "oci") return { text, path: source.path, format: "oci", tag: source.tag, force };
  const format = FORMATS.find(([pattern]) => pattern.test(text))?.[1];
  if (source.kind !== "path" || (!format && OTHER_ARCHIVES.test(text))) {
    throw new UsageError(
      `cannot write '${text}'. Name a folder, a .zip, .tar, .tar.gz or .sqlite file, or oci:DIR[:TAG]`,
    );
  }
  return { text, path: source.path, format: format ?? "folder", force };
}
