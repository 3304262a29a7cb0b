import { Refusal, type Task, wait } from "@stratafs/engine";
import { type Call, type Handle, unless } from "../call.js";
import { Descriptor } from "../descriptor.js";
import { creatingFlags, type Flags, reopeningFlags, toFlags } from "../flags.js";

export function* open(call: Call, path: unknown, flags?: unknown, mode?: unknown): Task<number> {
  return call.volume.descriptors.add(yield* openDescriptor(call, path, flags ?? "r", mode));
}

export function* close(call: Call, fd: unknown): Task<void> {
  yield* call.volume.descriptors.take(fd).close(call);
}

/** Does some work on a descriptor, a `FileHandle`, or a path that is open for just that long. */
export function* withFile<T>(
  call: Call,
  file: unknown,
  { flag, mode }: { flag: unknown; mode?: unknown },
  work: (descriptor: Descriptor) => Task<T>,
): Task<T> {
  if (isOpenFile(file)) return yield* work(call.volume.descriptors.get(Object(file).fd ?? file));
  const descriptor = yield* openDescriptor(call, file, flag, mode);
  try {
    return yield* work(descriptor);
  } finally {
    yield* descriptor.close(call);
  }
}

/** Whether an argument that may be a path is a descriptor or a `FileHandle` instead. */
export function isOpenFile(file: unknown): boolean {
  return typeof file === "number" || (typeof file === "object" && typeof Object(file).fd === "number");
}

function* openDescriptor(call: Call, given: unknown, flag: unknown, mode: unknown): Task<Descriptor> {
  const flags = toFlags(flag);
  const creation = call.creation(mode);
  const path = call.begin("open", given);
  const handle = yield* openHandle(call, path, flags, creation);
  try {
    const { id } = yield* wait(handle.stat());
    return new Descriptor(call, handle, yield* wait(call.files.realpath(path)), flags, id);
  } catch (error) {
    yield* wait(handle.close());
    throw error;
  }
}

/** Numeric flags that no flag string matches take several steps. */
function* openHandle(call: Call, path: string, flags: Flags, creation: { mode?: number }): Task<Handle> {
  const { files } = call;
  if (flags.noFollow && !flags.exclusive) {
    const entry = yield* unless(["ENOENT"], () => files.lstat(path));
    if (entry?.type === "symlink") throw new Refusal("ELOOP");
  }
  if (flags.directory && (yield* wait(files.stat(path))).type !== "directory") throw new Refusal("ENOTDIR");

  const hasOwnString = flags.write && (flags.exclusive || flags.append !== flags.truncate);
  if (flags.create && (hasOwnString || flags.exclusive || !(yield* wait(files.exists(path))))) {
    return yield* wait(files.open(path, creatingFlags(flags), creation));
  }
  // From here on the file must exist, and the contract's ways to append and to truncate would create it.
  if (flags.append || flags.truncate || flags.create) {
    const { type } = yield* wait(files.stat(path));
    if (flags.create && type === "directory") throw new Refusal("EISDIR");
  }
  if (flags.truncate) yield* wait(files.writeFile(path, new Uint8Array()));
  return yield* wait(files.open(path, reopeningFlags(flags)));
}
