import type { PlatformPath } from "node:path";

/** Windows would read these as a separator, a stream or a device, or would drop the name's last character. */
const NOT_ON_WINDOWS =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Windows forbids them in names
  /[\\:*?"<>|\x00-\x1f]|[. ](?:\/|$)|\/(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(?:[./]|$)/i;

/** Node writes every lone surrogate as U+FFFD, so different names would be one file. */
const NOT_UNICODE = /\p{Surrogate}/u;

/** Translates between an adapter's paths and the host's, as text. */
export class HostPaths {
  readonly #windows: boolean;
  /** The root without a final separator. */
  readonly #stem: string;

  constructor(
    readonly root: string,
    private readonly flavour: PlatformPath,
  ) {
    this.#windows = flavour.sep === "\\";
    this.#stem = root.endsWith(flavour.sep) ? root.slice(0, -1) : root;
  }

  /** Whether the host can hold an entry under exactly this path. */
  canSpell(path: string): boolean {
    return !NOT_UNICODE.test(path) && !(this.#windows && NOT_ON_WINDOWS.test(path));
  }

  /** The host's path for a normalized path that it can spell. */
  toHost(path: string): string {
    if (path === "/") return this.root;
    return this.#stem + (this.#windows ? path.replaceAll("/", "\\") : path);
  }

  /** The adapter's path for an absolute path of the host, or `undefined` if that lies outside the root. */
  fromHost(host: string): string | undefined {
    const [stem, text] = [this.#comparable(this.#stem), this.#comparable(host)];
    const start = text.slice(0, stem.length);
    const rest = text.slice(stem.length) || "/";
    const inside = this.#windows ? start.toLowerCase() === stem.toLowerCase() : start === stem;
    return inside && rest[0] === "/" ? rest : undefined;
  }

  /** Where the link at `path` leads, if the host reads its text otherwise than an adapter would. */
  leadsTo(path: string, target: string): string | undefined {
    if (this.flavour.isAbsolute(target)) return this.fromHost(target);
    if (!this.#windows || !target.includes("\\")) return undefined;
    return this.fromHost(this.flavour.resolve(this.toHost(path), "..", target));
  }

  #comparable(host: string): string {
    if (!this.#windows) return host;
    return host
      .replaceAll("\\", "/")
      .replace(/^\/\/\?\/UNC\//i, "//")
      .replace(/^\/\/\?\//, "");
  }
}
