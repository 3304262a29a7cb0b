import { normalizePath, parentPath } from "@stratafs/contract";
import { formatPatch } from "@stratafs/convert";
import { createLayer, type Layer } from "@stratafs/core";
import type { Stack } from "@stratafs/stack";
import { type Amount, MY_CHANGES, type Preview, type Progress, type Snapshot, type Upload } from "../protocol.js";
import { zipChanges, zipTree } from "./exports.js";
import { APPLIED, Library } from "./library.js";
import { RememberingDatabase } from "./remembering-database.js";
import { inTreeOrder } from "./tree-order.js";

const PREVIEW_BYTES = 1 << 19;
const IMAGE_BYTES = 1 << 25;
const DIFF_BYTES = 1 << 17;

/** The playground's files: a layer of pending changes, over a stack of the sources with IndexedDB on top. */
export class Workspace {
  readonly #report: (progress: Progress) => void;
  #applied!: RememberingDatabase;
  #stage!: RememberingDatabase;
  #library!: Library;
  #stack!: Stack;
  #layer!: Layer;
  #job = new AbortController();

  constructor(report: (progress: Progress) => void) {
    this.#report = report;
  }

  /** Opens what was stored, and says whether this is the first visit. */
  async start(): Promise<boolean> {
    this.#library = await Library.load();
    this.#applied = await RememberingDatabase.open(APPLIED);
    this.#stage = await RememberingDatabase.open("stratafs-playground-stage");
    await this.#remount();
    return this.#library.isNew;
  }

  async add(upload: Upload): Promise<void> {
    const { signal, onProgress } = this.#startJob()(`Reading ${upload.name}`);
    await this.#library
      .add(upload, (amount) => {
        signal.throwIfAborted();
        onProgress(amount);
      })
      .catch((error) => {
        // A stream hides why it was stopped.
        throw signal.reason ?? error;
      });
    await this.#remount();
  }

  async removeMount(name: string): Promise<void> {
    if (name !== MY_CHANGES) await this.#library.remove(name);
    else {
      await this.#applied.transaction(async (fs) => {
        for (const entry of await fs.readdir("/")) await fs.rm(`/${entry.name}`, { recursive: true });
      });
    }
    await this.#remount();
  }

  /** Puts a source where another is now. */
  async moveMount(name: string, onto: string): Promise<void> {
    const sources = [...this.#library.settings.sources];
    const [from = -1, to = -1] = [name, onto].map((wanted) => sources.findIndex((source) => source.name === wanted));
    if (from < 0 || to < 0) return;
    sources.splice(to, 0, ...sources.splice(from, 1));
    await this.#library.update({ sources });
    await this.#remount();
  }

  async switchMount(name: string, enabled: boolean): Promise<void> {
    const sources = this.#library.settings.sources.map((each) => (each.name === name ? { ...each, enabled } : each));
    await this.#library.update({ sources });
    await this.#remount();
  }

  async setIgnoreCase(ignoreCase: boolean): Promise<void> {
    await this.#library.update({ ignoreCase });
    await this.#remount();
  }

  async snapshot(): Promise<Snapshot> {
    const { sources, ignoreCase } = this.#library.settings;
    const files = (await this.#applied.walk("/")).filter((entry) => entry.type !== "directory").length;
    return {
      mounts: [
        { name: MY_CHANGES, kind: "IndexedDB", colour: 0, enabled: true, files },
        ...sources.map((source) => ({ ...source, problem: this.#library.problems.get(source.name) })),
      ],
      ignoreCase,
      paths: inTreeOrder(await this.#layer.walk("/")),
      changes: this.#layer.getChanges(),
    };
  }

  /** For each path, the mounts that have it, highest first. */
  providers(paths: string[]): Promise<string[][]> {
    return Promise.all(
      paths.map(async (path) => {
        const found = await this.#layer.which(path);
        return found ? [found.mount, ...found.shadowed] : [];
      }),
    );
  }

  /** An entry of the merged view, or one mount's version of it. */
  async preview(path: string, mount: string | undefined, isImage: boolean): Promise<Preview> {
    const address = mount ? `${mount}::${path}` : path;
    const { type, size } = await this.#layer.lstat(address);
    const target = type === "symlink" ? await this.#layer.readlink(address) : undefined;
    const end = (isImage ? IMAGE_BYTES : PREVIEW_BYTES) - 1;
    const content = type === "file" ? this.#layer.createReadStream(address, { end }) : null;
    return { type, size, target, bytes: new Uint8Array(await new Response(content).arrayBuffer()) };
  }

  /** The start of the patch for one pending change. */
  async diff(path: string): Promise<{ text: string; cut: boolean }> {
    const changes = this.#layer.getChanges().filter((change) => change.path === path || change.from === path);
    const decoder = new TextDecoder();
    let text = "";
    for await (const bytes of formatPatch(changes, this.#stack, this.#layer, { binary: false })) {
      text += decoder.decode(bytes, { stream: true });
      if (text.length > DIFF_BYTES) return { text: text.slice(0, DIFF_BYTES), cut: true };
    }
    return { text, cut: false };
  }

  changes(): Snapshot["changes"] {
    return this.#layer.getChanges();
  }

  /** Gives the pending changes, which are all that an edit alters in a snapshot. */
  async write(path: string, bytes: Uint8Array): Promise<Snapshot["changes"]> {
    await this.#layer.writeFile(path, bytes);
    return this.changes();
  }

  /** Makes an empty file, or moves `from`, to a path that is free. Gives that path as the tree spells it. */
  async place(wanted: string, from?: string): Promise<string> {
    const path = normalizePath(wanted.replaceAll("\\", "/"));
    const taken = await this.#layer.lookup(path);
    if (taken && (taken.path ?? path) !== from) throw new Error(`'${path}' already exists. Choose another name.`);
    // A refusal must not leave the new directories behind.
    await this.#layer.transaction(async (fs) => {
      await fs.mkdir(parentPath(path), { recursive: true });
      await (from ? fs.rename(from, path) : fs.writeFile(path, new Uint8Array()));
    });
    return (await this.#layer.lookup(path))?.path ?? path;
  }

  remove(path: string): Promise<void> {
    return this.#layer.rm(path, { recursive: true });
  }

  revert(path: string): Promise<void> {
    return this.#layer.revert(path);
  }

  discard(): Promise<void> {
    return this.#layer.reset();
  }

  async apply(force: boolean): Promise<void> {
    await this.#layer.apply({ transaction: true, force, ...this.#startJob()("Applying") });
  }

  downloadAll(): Promise<Blob> {
    return zipTree(this.#layer, this.#startJob());
  }

  async downloadChanges(): Promise<Blob> {
    const touched = { applied: await this.#applied.walk("/"), pending: this.#layer.getChanges() };
    return zipChanges(await this.#library.stack(), this.#layer, touched, this.#startJob());
  }

  cancel(): void {
    this.#job.abort();
  }

  /** Starts work that `cancel` stops. The result starts each of its stages. */
  #startJob() {
    this.#job = new AbortController();
    const { signal } = this.#job;
    return (label: string) => {
      this.#report({ label });
      const onProgress = ({ done, total, bytes }: Amount) =>
        this.#report(done < total ? { label, done, total, bytes, cancellable: true } : { label });
      return { signal, onProgress };
    };
  }

  /** Pending changes live in the stage, so a new layer takes them over. */
  async #remount(): Promise<void> {
    const stack = await this.#library.stack();
    await stack.mount(this.#applied, { name: MY_CHANGES });
    await this.#layer?.dispose();
    this.#stack = stack;
    this.#layer = createLayer({ adapter: stack, stage: this.#stage });
    await this.#layer.ready;
  }
}
