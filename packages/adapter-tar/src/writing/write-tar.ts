import { CHUNK_BYTES, type Chunks, chunkStream, compress, readAhead, streamChunks } from "@stratafs/archive";
import {
  compareNames,
  type FsAdapter,
  FsError,
  normalizePath,
  parentPath,
  type SyncFsAdapter,
  WHITEOUT_PREFIX,
  whiteoutPath,
} from "@stratafs/contract";
import { complete, run, type Task, wait } from "@stratafs/engine";
import { BLOCK, padded } from "../format.js";
import { BlockBuffer } from "./block-buffer.js";
import { type Description, writeHeader } from "./header.js";

const READ_AHEAD = 32;

/** What `writeTar` writes, and how. */
export interface WriteTarOptions {
  /** Compresses the archive. */
  gzip?: boolean | undefined;
  /** Writes just these entries and their parents. A directory does not bring its content. Default: the whole tree. */
  paths?: Iterable<string> | undefined;
  /** Paths to record as deleted, each by an OCI whiteout. Their parents are written too, where they exist. */
  whiteouts?: Iterable<string> | undefined;
  /** The time of every entry, in place of its own. */
  mtime?: Date | undefined;
  /** The owner of every entry, in place of its own. */
  owner?: { uid: number; gid: number } | undefined;
  /** Reads through the adapter's `sync`, if it has one. On a disk that is faster, but blocks the event loop. */
  sync?: boolean | undefined;
  /** Called after each entry. */
  onProgress?: ((progress: { done: number; total: number; path: string }) => void) | undefined;
}

/** Why a path is in the archive. */
type Role = "entry" | "whiteout" | "above a whiteout";

type Planned = [path: string, role: Role];

/** An entry to write. The content of a large file is left to be streamed. */
interface Loaded {
  entry: Description;
  bytes?: Uint8Array | undefined;
}

/** Neighbours in the plan. One that is not to be written is `undefined`. */
type Group = (Loaded | undefined)[];

/**
 * An adapter's tree as a PAX archive, made as it is read. The same tree, with the same times and owners, gives the same
 * bytes. A failure is the stream's error, and cancelling the stream stops the work.
 */
export function writeTar(adapter: FsAdapter, options: WriteTarOptions = {}): ReadableStream<Uint8Array> {
  const plain = tarChunks(adapter, options);
  return chunkStream(options.gzip ? compress(plain, "gzip") : plain);
}

/** The plain archive. */
export async function* tarChunks(adapter: FsAdapter, options: WriteTarOptions): Chunks {
  const fs = complete(adapter);
  const sync = options.sync ? fs.sync : undefined;
  const reader = sync ?? fs;
  const { owner, onProgress } = options;
  const fixedTime = options.mtime?.getTime();
  if (Number.isNaN(fixedTime)) throw new FsError("EINVAL", { path: "/", syscall: "pack", reason: "mtime is no date" });

  function* load([path, role]: Planned): Task<Loaded | undefined> {
    if (role === "whiteout") {
      const blank = { size: 0, mode: 0o644, uid: 0, gid: 0, mtimeMs: fixedTime ?? 0, target: "" };
      return { entry: { ...blank, ...owner, path, type: "file" } };
    }
    if (role === "above a whiteout" && (yield* wait(reader.lookup(path)))?.type !== "directory") return undefined;
    const stat = yield* wait(reader.lstat(path));
    const { type, mode } = stat;
    const bytes = type === "file" && stat.size <= CHUNK_BYTES ? yield* wait(reader.readFile(path)) : undefined;
    const size = type === "file" ? (bytes?.length ?? stat.size) : 0;
    const target = type === "symlink" ? yield* wait(reader.readlink(path)) : "";
    const { uid = 0, gid = 0 } = owner ?? stat;
    return { entry: { path, type, size, mode, uid, gid, mtimeMs: fixedTime ?? stat.mtime.getTime(), target }, bytes };
  }

  /** The entries in order, in groups: by `sync`, a batch at a time; by promises, each as soon as it is there. */
  function loadAll(): Iterable<Group> | AsyncIterable<Group> {
    if (sync) return inBatches(sync, plan, (item) => run(load(item)) as Loaded | undefined);
    return readAhead(plan, READ_AHEAD, async (item) => [await run(load(item))]);
  }

  const plan = planEntries(options.paths ?? (await reader.walk("/")).map(({ path }) => path), options.whiteouts ?? []);
  const out = new BlockBuffer();
  let done = 0;
  for await (const group of loadAll()) {
    for (const loaded of group) {
      if (loaded) {
        const { entry, bytes } = loaded;
        writeHeader(out, entry);
        if (bytes) out.reserve(bytes.length).set(bytes);
        const streamed = !bytes && entry.size > 0;
        if (streamed) out.flush();
        if (out.ready.length > 0) yield* out.ready.splice(0);
        if (streamed) yield* content(fs, entry);
      }
      const [path] = plan[done++] as Planned;
      onProgress?.({ done, total: plan.length, path });
    }
  }
  out.reserve(2 * BLOCK);
  out.flush();
  yield* out.ready;
}

function* inBatches(sync: SyncFsAdapter, plan: Planned[], load: (item: Planned) => Group[number]): Iterable<Group> {
  for (let start = 0; start < plan.length; start += READ_AHEAD) {
    const loadGroup = () => plan.slice(start, start + READ_AHEAD).map(load);
    yield sync.batch ? sync.batch(loadGroup) : loadGroup();
  }
}

/** Each directory comes right before all that it holds, which tar needs to restore its time. Whiteouts come first. */
function planEntries(paths: Iterable<string>, whiteouts: Iterable<string>): Planned[] {
  const roles = new Map<string, Role>();
  const addWithParents = (path: string, role: Role) => {
    for (let at = path; at !== "/" && !roles.has(at); at = parentPath(at)) roles.set(at, role);
  };
  for (const path of paths) addWithParents(normalizePath(path), "entry");
  for (const given of whiteouts) {
    const path = normalizePath(given);
    if (path === "/") throw new FsError("EINVAL", { path, syscall: "pack", reason: "the root cannot be whited out" });
    addWithParents(parentPath(path), "above a whiteout");
    roles.set(whiteoutPath(path), "whiteout");
  }
  const sortKey = (path: string) => path.replaceAll(`/${WHITEOUT_PREFIX}`, "//").replaceAll("/", "\0");
  return Array.from(roles, (item) => ({ item, key: sortKey(item[0]) }))
    .sort((a, b) => compareNames(a.key, b.key))
    .map(({ item }) => item);
}

async function* content(fs: FsAdapter, { path, size }: Description): Chunks {
  let seen = 0;
  for await (const piece of streamChunks(fs.createReadStream(path))) {
    seen += piece.length;
    if (seen > size) break;
    yield piece;
  }
  if (seen !== size) throw new FsError("EIO", { path, syscall: "pack", reason: "its size changed while it was read" });
  if (size < padded(size)) yield new Uint8Array(padded(size) - size);
}
