import type { Call } from "./calls.js";
import { OWNERS, RECENT } from "./observe.js";
import type { Random } from "./random.js";

// Few names, so that calls collide. "ab" starts like "a", and "a.b" sorts between "a" and "a/b".
const NAMES = ["a", "b", "c", "ab", "a.b", "é x"];
const TOO_LONG = "é".repeat(128);
const FLAGS = ["r", "r", "r+", "r+", "r+", "w", "w+", "wx", "wx+", "a", "a+", "ax", "ax+"];

/** Modes that stop no owner, so that the kernel answers root and ordinary users alike. */
export const OPEN_MODES = [0o700, 0o711, 0o750, 0o755, 0o744];

/** Modes that may stop the owner from writing, but never from reading. */
export const READ_ONLY_MODES = [0o500, 0o555, 0o700, 0o755];

/** Modes with every mix of the owner's bits. */
export const RESTRICTING_MODES = [0o055, 0o100, 0o200, 0o300, 0o444, 0o500, 0o555, 0o600, 0o700, 0o755];

/** What a call is chosen from. */
export interface Situation {
  random: Random;
  entries: { path: string; type: string }[];
  handles: number[];
  modes: number[];
}

/** A random call that mostly makes sense for the tree, and often enough does not. */
export function generateCall({ random, entries, handles, modes }: Situation): Call {
  const name = () => random.pick(NAMES);
  const anyOf = (...types: string[]) => {
    const fitting = random.chance(85) ? entries.filter(({ type }) => types.includes(type)) : entries;
    return random.pick(fitting)?.path;
  };
  const fresh = () => `${(random.chance(65) && anyOf("directory", "directory", "symlink")) || ""}/${name()}`;
  const old = (...types: string[]) => (random.chance(85) && anyOf(...types)) || fresh();
  const any = () => old("file", "directory", "symlink");
  const file = () => old("file", "symlink");
  const spelled = (path: string) =>
    random.chance(92) ? path : random.pick([path.slice(1), `/${path}`, `/c/..${path}`, `/../.${path}`, `${path}/`]);
  const text = () => `${random.below(1000)}`;
  const content = () => (random.chance(94) ? text() : random.pick(["", [`${text()},`, 40_000]]));
  const mode = () => (random.chance(20) ? { mode: random.pick(modes) } : {});
  const position = () => (random.chance(95) ? random.below(6) : 65_534);
  const owner = () => random.pick([...OWNERS, -1]);
  const target = () =>
    random.pick([any, any, name, name, () => `../${name()}`, () => `${name()}/${name()}`, oddTarget])();
  const oddTarget = () => random.pick([".", "..", "/", `${name()}/`, `${name()}/..`, `${name()}/../${name()}`]);
  const tooLong = () => `${random.chance(50) ? old("directory", "symlink") : ""}/${TOO_LONG}`;
  const withTooLong = (): Call =>
    random.pick([
      ["writeFile", tooLong(), text(), {}],
      ["mkdir", `${tooLong()}${random.pick(["", "/a"])}`, {}],
      ["symlink", TOO_LONG, random.pick([tooLong, fresh])()],
      ["open", tooLong(), random.pick(FLAGS), 0],
      [random.pick(["stat", "exists", "readFile", "readdir", "rmdir"]), tooLong()],
    ]);
  const handle = () => random.pick(handles);
  const growing = entries.length < 5 ? 3 : 1;
  const holding = handles.length > 0 ? 1 : 0;
  // An adapter without an identity enforces no mode bits, and so would let anything be executed.
  const asked = modes === OPEN_MODES ? ["read", "write"] : ["read", "write", "execute"];
  const root = process.getuid() === 0 ? 1 : 0;

  const choices: [weight: number, make: () => Call][] = [
    [9 * growing, () => ["writeFile", spelled(fresh()), content(), mode()]],
    [6, () => ["writeFile", spelled(file()), content(), mode()]],
    [8 * growing, () => ["mkdir", spelled(fresh()), mode()]],
    [3 * growing, () => ["mkdir", random.chance(70) ? `${fresh()}/${name()}` : any(), { recursive: true }]],
    [6, () => ["symlink", target(), spelled(fresh())]],
    [11, () => ["rename", spelled(any()), spelled(fresh())]],
    [6, () => ["rename", spelled(any()), spelled(any())]],
    [4, () => ["rm", spelled(file()), { force: random.chance(30) }]],
    [3, () => ["rm", any(), { recursive: true, force: random.chance(30) }]],
    [3, () => ["rmdir", spelled(old("directory"))]],
    [modes === OPEN_MODES ? 4 : 14, () => ["chmod", spelled(any()), random.pick(modes)]],
    [2 * root, () => [random.pick(["chown", "lchown"]), any(), owner(), owner()]],
    [3, () => ["utimes", spelled(any()), 1e9, RECENT - 1 - random.below(1000)]],
    [3, () => ["readFile", spelled(file())]],
    [3, () => ["readdir", random.chance(15) ? "/" : spelled(old("directory", "symlink"))]],
    [8, () => [random.pick(["stat", "lstat", "exists", "realpath", "readlink"]), spelled(any())]],
    [1, () => ["checkPermission", any(), random.pick(asked)]],
    [1, withTooLong],
    [5, () => ["open", spelled(file()), random.pick(FLAGS), random.below(3)]],
    [4 * holding, () => ["handle.read", handle(), position(), 1 + random.below(8)]],
    [5 * holding, () => ["handle.write", handle(), position(), text()]],
    [2 * holding, () => ["handle.truncate", handle(), position()]],
    [2 * holding, () => [random.pick(["handle.stat", "handle.close"]), handle()]],
  ];
  let ticket = random.below(choices.reduce((sum, [weight]) => sum + weight, 0));
  for (const [weight, make] of choices) {
    if (ticket < weight) return make();
    ticket -= weight;
  }
}
