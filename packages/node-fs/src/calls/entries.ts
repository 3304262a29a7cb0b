import { Refusal, type Task, wait } from "@stratafs/engine";
import { encodeName, toOptions, toPath } from "../arguments.js";
import { type Call, unless } from "../call.js";
import { systemError } from "../errors.js";

export function* rename(call: Call, oldPath: unknown, newPath: unknown): Task<void> {
  const [from, to] = [toPath(oldPath, "oldPath"), toPath(newPath, "newPath")];
  call.blame("rename", from, to);
  yield* call.volume.descriptors.rename(call, call.resolve(from), call.resolve(to));
}

export function* unlink(call: Call, given: unknown): Task<void> {
  const path = call.begin("unlink", given);
  yield* call.volume.descriptors.removing(call, path, () => call.files.rm(path));
}

export function* rm(call: Call, given: unknown, options?: unknown): Task<void> {
  const { recursive = false, force = false } = toOptions<{ recursive: boolean; force: boolean }>(options);
  const entry = yield* unless(force ? ["ENOENT"] : [], () => {
    const path = call.begin("lstat", given);
    return call.files.lstat(path);
  });
  if (!entry) return;
  if (entry.type === "directory" && !recursive) {
    throw systemError("ERR_FS_EISDIR", "EISDIR", "is a directory", { syscall: "rm", path: call.path });
  }
  const path = call.begin(entry.type === "directory" ? "rmdir" : "unlink", given);
  yield* call.volume.descriptors.removing(call, path, () => call.files.rm(path, { recursive, force: true }));
}

export function* rmdir(call: Call, given: unknown, options?: unknown): Task<void> {
  const { recursive } = toOptions<{ recursive: boolean }>(options);
  const path = call.begin(recursive ? "lstat" : "rmdir", given);
  if (recursive && (yield* wait(call.files.lstat(path))).type === "directory") {
    return yield* rm(call, given, { recursive });
  }
  call.begin("rmdir", given);
  yield* call.volume.descriptors.removing(call, path, () => call.files.rmdir(path));
}

export function* symlink(call: Call, givenTarget: unknown, givenPath: unknown): Task<void> {
  const [target, path] = [toPath(givenTarget, "target"), toPath(givenPath)];
  call.blame("symlink", target, path);
  yield* wait(call.files.symlink(target, call.resolve(path)));
}

export function* readlink(call: Call, given: unknown, options?: unknown): Task<string | Buffer> {
  const { encoding } = toOptions(options);
  const path = call.begin("readlink", given);
  return encodeName(yield* wait(call.files.readlink(path)), encoding);
}

export function* realpath(call: Call, given: unknown, options?: unknown): Task<string | Buffer> {
  const { encoding } = toOptions(options);
  const path = call.begin("realpath", given);
  return encodeName(yield* wait(call.files.realpath(path)), encoding);
}

export function link(call: Call, existingPath: unknown, newPath: unknown): never {
  call.blame("link", toPath(existingPath, "existingPath"), toPath(newPath, "newPath"));
  throw new Refusal("ENOTSUP", "there are no hard links: use copyFile or symlink");
}

export function statfs(call: Call, path: unknown): never {
  call.begin("statfs", path);
  throw new Refusal("ENOTSUP", "an adapter does not know its capacity");
}
