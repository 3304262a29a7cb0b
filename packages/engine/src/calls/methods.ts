import { Refusal } from "../refusal.js";
import type { OpenFile } from "../rules/open-files.js";
import { type Answer, after } from "../task.js";
import { Engine } from "./engine.js";
import { FILE_OPERATIONS, OPEN_TO_READ, OPEN_TO_WRITE, type Operation, PATH_OPERATIONS } from "./operations.js";

type Method = (...args: unknown[]) => unknown;
export type Methods = Record<string, Method>;

/** An engine that fails every call, so that a refusal reaches the caller in the way that any other would. */
function refusing(engine: Engine, error: unknown): Engine {
  return Object.assign(new Engine(engine.store, {}), { ended: error });
}

/** The engine that serves a path, and the path there. */
export function routed(engine: Engine, path: string, writes: boolean): [Engine, string] {
  try {
    const other = typeof path === "string" && !engine.ended && engine.route?.(path, writes);
    return other ? routed(...other, writes) : [engine, path];
  } catch (error) {
    return [refusing(engine, error), path];
  }
}

function call(engine: Engine, op: Operation, sync: boolean, path: unknown, a?: unknown, b?: unknown): Answer<unknown> {
  if (!engine.route || ((path as string)?.[0] === "/" && op !== PATH_OPERATIONS.rename))
    return engine.call(op, sync, path as string, a, b);
  const [source, from] = routed(engine, path as string, op.writes);
  if (op !== PATH_OPERATIONS.rename) return source.call(op, sync, from, a, b);
  const [target, to] = routed(engine, a as string, true);
  if (target === source || source.ended) return source.call(op, sync, from, to);
  return refusing(engine, new Refusal("EXDEV", "name the same mount in both paths, or none")).call(
    op,
    sync,
    path as string,
    a,
  );
}

function open(outer: Engine, sync: boolean, path: unknown, flags: unknown, options: unknown): Answer<Methods> {
  const opening = (flags ?? "r") === "r" ? OPEN_TO_READ : OPEN_TO_WRITE;
  const [engine, inner] = routed(outer, path as string, opening.writes);
  return after(engine.call(opening, sync, inner, flags, options), (file) => {
    const handle: Methods = {};
    for (const [name, op] of Object.entries(FILE_OPERATIONS)) {
      const method: Method = (a, b) => engine.call(op, sync, file as OpenFile, a, b);
      handle[name] = sync ? method : async (a, b) => method(a, b);
    }
    return Object.assign(handle, { [sync ? Symbol.dispose : Symbol.asyncDispose]: handle.close });
  });
}

/** The methods that promise and sync callers share, each written once. */
export const METHODS = new Map<string, (...args: Parameters<typeof open>) => unknown>([["open", open]]);
for (const [name, op] of Object.entries(PATH_OPERATIONS)) {
  METHODS.set(name, (engine, sync, a, b, c) =>
    name === "symlink" ? call(engine, op, sync, b, a) : call(engine, op, sync, a, b, c),
  );
}
