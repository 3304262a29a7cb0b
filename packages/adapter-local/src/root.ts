import fs from "node:fs";
import hostPath from "node:path";
import { type AdapterCapabilities, errorCode, type Identity } from "@stratafs/contract";
import { Refusal, type Task, wait } from "@stratafs/engine";
import { Batch } from "./batch.js";
import { HostPaths } from "./host-paths.js";
import type { Io } from "./io.js";
import { isCaseSensitive, USUALLY_CASE_SENSITIVE } from "./letter-case.js";

/** The folder that an adapter shows, and what its promise and sync stores both know of it. */
export class Root {
  readonly capabilities: AdapterCapabilities;
  readonly identity = processIdentity();
  /** Under the folder's real path, once it has been found. */
  paths: HostPaths;
  /** The disk that the folder is on. */
  device = -1;
  /** The descriptors behind the adapter's open handles. */
  readonly descriptors = new Set<number>();
  readonly batch = new Batch();
  /** Whether the folder has been found, with no interrupted transaction left in it. */
  ready = false;
  /** Under the path that the user gave, which may pass through links. */
  readonly #given: HostPaths;
  #found = false;

  constructor(
    folder: string,
    readonly readOnly: boolean,
    readonly followsExternalLinks: boolean,
    readonly lockTimeout: number,
  ) {
    this.paths = this.#given = new HostPaths(hostPath.resolve(folder), hostPath);
    this.capabilities = {
      permissions: process.platform !== "win32",
      symlinks: true,
      caseSensitive: USUALLY_CASE_SENSITIVE,
      readOnly,
      ranges: true,
    };
    try {
      this.find();
    } catch {
      // Each call tries again and reports why: the folder may yet be made.
    }
  }

  /** Resolves the folder, once. It blocks, because `capabilities()` must answer at once. */
  find(): void {
    if (this.#found) return;
    let real: string;
    try {
      real = fs.realpathSync.native(this.#given.root);
    } catch (error) {
      throw this.unusable(errorCode(error) ?? "EIO", error);
    }
    const stats = fs.statSync(real);
    if (!stats.isDirectory()) throw this.unusable("ENOTDIR");
    this.device = stats.dev;
    this.paths = new HostPaths(real, hostPath);
    this.capabilities.caseSensitive = isCaseSensitive(real, !this.readOnly);
    this.#found = true;
  }

  /** The refusal for a root that is not a folder to work in. */
  unusable(code: string, cause?: unknown): Refusal {
    const fault = { ENOENT: "does not exist", ENOTDIR: "is not a folder" }[code] ?? "cannot be opened";
    return new Refusal(code, `the root '${this.#given.root}' ${fault}`, cause);
  }

  /** Where a link leads in the adapter, if its text is in the host's terms and names something inside the root. */
  *leadsTo(io: Io, path: string, target: string): Task<string | undefined> {
    const direct = this.paths.leadsTo(path, target) ?? this.#given.leadsTo(path, target);
    if (direct !== undefined || !hostPath.isAbsolute(target)) return direct;
    // The text may reach the root by yet another name, as /tmp does /private/tmp on macOS.
    const directory = yield* wait(io.realpath(hostPath.dirname(target)));
    return directory && this.paths.fromHost(hostPath.join(directory, hostPath.basename(target)));
  }
}

/** The user that the system takes this process for. Windows has none. */
function processIdentity(): Identity | undefined {
  const { geteuid, getegid, getgroups } = process;
  if (!geteuid || !getegid || !getgroups) return undefined;
  return { uid: geteuid(), gid: getegid(), groups: getgroups(), umask: process.umask() };
}
