import { existsSync } from "node:fs";
import { mkdir, realpath } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import type { FsAdapter } from "@stratafs/contract";
import { Stack } from "@stratafs/stack";
import { type Cache, type CacheOptions, cacheOn, checkCacheOptions, openShelf } from "./cache.js";
import { Folder } from "./folder.js";
import { Globs } from "./globs.js";
import { Step, type StepLayer, type StepOptions, type StepResult, type Workplace } from "./step.js";

/** Options of `startSession`. */
export interface SessionOptions extends CacheOptions {
  /** The folder that the steps work in. It is made if it is missing. */
  workingDirectory: string;
  /** Refuses names that collide where case is ignored, even on a disk that tells them apart. */
  portable?: boolean | undefined;
  /** Globs for what steps neither depend on nor capture, unless one of their own globs starts inside it. */
  ignore?: readonly string[] | undefined;
}

/** A run of steps in one folder, one after another. Each step's identity covers those before it. */
export interface Session extends AsyncDisposable {
  /** The cache that the session uses. It closes with the session. */
  readonly cache: Cache;
  /** The steps that have finished, in order. */
  readonly steps: StepResult[];
  /** Begins a step, and restores its layer if the cache has it. Any string is a safe key. */
  beginLayer(key: string, options?: StepOptions): Promise<StepLayer>;
  /** Restores a step, or else runs `work` and stores the result. If `work` fails, nothing is cached. */
  step(options: StepOptions & { key: string }, work: () => unknown): Promise<StepResult>;
  /** The finished steps' layers as one read-only tree, straight from the cache. It closes with the session. */
  mount(): Promise<Stack>;
  /** Writes the finished steps' layers into `target` as an OCI image layout. */
  exportImage(target: FsAdapter, options?: { tag?: string | undefined }): Promise<void>;
  /** Cancels a step that is still open, and releases everything. */
  close(): Promise<void>;
}

/** Starts a session of cached steps. */
export async function startSession(options: SessionOptions): Promise<Session> {
  const folder = await openFolder(options);
  const shelf = await openShelf(options);
  const place = { folder, shelf, portable: options.portable ?? false, steps: [], provided: new Set<string>() };
  return new FolderSession(place, cacheOn(shelf, options));
}

async function openFolder(options: SessionOptions): Promise<Folder> {
  checkCacheOptions(options);
  const { workingDirectory, cacheDirectory, ignore } = options;
  if (!workingDirectory) throw new TypeError("workingDirectory must be the path of a folder");
  const ignored = new Globs("ignore", ignore).patterns;
  const made = (path: string) => mkdir(path, { recursive: true }).then(() => realpath(path));
  const host = await made(workingDirectory);
  const reserved = ["/.stratafs"];
  if (cacheDirectory !== undefined) {
    const way = relative(host, await made(cacheDirectory));
    if (way === "") throw new TypeError("cacheDirectory must not be the working directory itself");
    if (way.split(sep)[0] !== ".." && !isAbsolute(way)) reserved.push(`/${way.split(sep).join("/")}`);
  }
  // No two clones have the same .git. One that a step makes, though, is that step's result.
  if (existsSync(join(host, ".git"))) ignored.push(".git");
  return new Folder(host, reserved, new Globs("ignore", ignored));
}

class FolderSession implements Session {
  readonly #place: Workplace;
  readonly #mounted: { close(): Promise<void> }[] = [];
  /** The step that has begun and not ended. */
  #open: { key: string } | undefined;
  /** A restore or commit that `close` must wait for. */
  #busy: Promise<unknown> | undefined;
  #closed = false;

  constructor(
    place: Workplace,
    readonly cache: Cache,
  ) {
    this.#place = place;
  }

  get steps(): StepResult[] {
    return this.#place.steps.map((step) => ({ ...step }));
  }

  async beginLayer(key: string, options: StepOptions = {}): Promise<StepLayer> {
    this.#checkOpen();
    if (this.#open) throw new Error(`Commit or cancel the step '${this.#open.key}' before beginning '${key}'`);
    const step = new Step(this.#place, key, options);
    const turn = { key };
    const end = () => {
      if (this.#open === turn) this.#open = undefined;
    };
    this.#open = turn;
    const hit = await this.#track(step.begin()).catch((error) => {
      end();
      throw error;
    });
    if (hit) end();
    let result = hit && Promise.resolve(hit);
    const commit = async () => {
      if (!result && this.#open !== turn) throw new Error(`The step '${key}' was cancelled, and cannot be committed`);
      result ??= this.#track(step.commit()).finally(end);
      return result;
    };
    const cancel = async () => {
      await result?.catch(() => {});
      end();
    };
    return { isFromCache: !!hit, missReason: step.missReason, commit, cancel, [Symbol.asyncDispose]: cancel };
  }

  async step(options: StepOptions & { key: string }, work: () => unknown): Promise<StepResult> {
    if (typeof work !== "function")
      throw new TypeError("step takes its options, and then a function that does the work");
    const layer = await this.beginLayer(options.key, options);
    try {
      if (!layer.isFromCache) await work();
      return await layer.commit();
    } finally {
      await layer.cancel();
    }
  }

  async mount(): Promise<Stack> {
    this.#checkOpen();
    const stack = new Stack();
    this.#mounted.push(stack);
    for (const [index, { digest }] of this.steps.entries()) {
      const layer = await this.cache.openLayer(digest);
      this.#mounted.push(layer);
      await stack.mount(layer, { name: `step-${index + 1}` });
    }
    return stack;
  }

  async exportImage(target: FsAdapter, options?: { tag?: string | undefined }): Promise<void> {
    this.#checkOpen();
    const digests = this.steps.map(({ digest }) => digest);
    await this.cache.exportImage(digests, target, options);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#busy;
    this.#open = undefined;
    for (const each of [...this.#mounted.splice(0), this.#place.folder.fs, this.cache]) await each.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #checkOpen(): void {
    if (this.#closed) throw new Error("The session is closed");
  }

  #track<T>(work: Promise<T>): Promise<T> {
    this.#busy = work.catch(() => {});
    return work;
  }
}
