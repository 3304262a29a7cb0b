import { constants } from "node:fs";
import fc from "fast-check";

/** A call of `node:fs` as data. `{ at }` stands for a path under the test's root, and `{ slot }` for an open file. */
export type RandomCall = [name: string, ...args: unknown[]];

const oneOf = fc.constantFrom;
const name = oneOf("a", "b", "c");
const plainPath = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => ({ at: names.join("/") }));
const shortPath = name.map((at) => ({ at }));
const path = fc.oneof(shortPath, plainPath, plainPath);
const slot = oneOf(0, 1).map((slot) => ({ slot }));
const text = oneOf("", "x", "héllo", "0123456789");
const bytes = fc.uint8Array({ maxLength: 8 });
const size = fc.nat(12);
const position = fc.option(size, { freq: 2 });
// The owner keeps every right, so that the calls do the same for root and for an ordinary user.
const mode = oneOf<number | string>(0o700, 0o750, 0o777, "711");
const encoding = oneOf<unknown>(undefined, "utf8", "hex", { encoding: "latin1" });

const flagString = oneOf("r", "r+", "w", "w+", "wx", "wx+", "a", "a+", "ax", "ax+");
const { O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_RDONLY, O_RDWR, O_TRUNC, O_WRONLY } = constants;
const flagBits = fc
  .tuple(oneOf(O_RDONLY, O_WRONLY, O_RDWR), fc.subarray([O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_TRUNC]))
  .map(([access, bits]) => bits.reduce((all, bit) => all | bit, access));

const call = (name: string, ...args: fc.Arbitrary<unknown>[]) => fc.tuple(fc.constant(name), ...args);
const often = (weight: number, arbitrary: fc.Arbitrary<unknown>) => ({ weight, arbitrary });

/** No link leads upwards, so the real calls stay inside the root. */
const linkText = fc.oneof(name, oneOf("a/b", "missing"), shortPath);

export const randomCall = fc.oneof(
  often(4, call("writeFile", path, fc.oneof(text, bytes), oneOf<unknown>({}, {}, "latin1", { mode: 0o777 }))),
  often(4, call("mkdir", path, oneOf<unknown>(undefined, 0o700, { recursive: true }))),
  often(5, call("open", path, fc.oneof(flagString, flagBits))),
  often(2, call("symlink", linkText, path)),
  often(2, call("rename", path, path)),
  often(3, call("write", slot, fc.oneof(text, bytes), position)),
  often(3, call("read", slot, size, position)),
  call("writeFile", path, text, fc.record({ flag: flagString })),
  call("appendFile", fc.oneof(path, slot), text),
  call("readFile", fc.oneof(path, slot), encoding),
  call("readdir", path, oneOf<unknown>(undefined, "buffer", { withFileTypes: true })),
  call("stat", path, oneOf(undefined, { bigint: true })),
  call("lstat", path),
  call("access", path, oneOf(constants.F_OK, constants.R_OK | constants.W_OK, constants.X_OK)),
  call("readlink", path, encoding),
  call("realpath", path),
  call("unlink", path),
  call("rmdir", path),
  call("rm", path, fc.record({ recursive: fc.boolean(), force: fc.boolean() })),
  call("copyFile", path, path, oneOf(0, constants.COPYFILE_EXCL)),
  call("truncate", path, size),
  call("chmod", path, mode),
  call("utimes", path, oneOf(1000), oneOf<unknown>(2000, 3000.5, new Date(4_000_000))),
  call("close", slot),
  call("fstat", slot),
  call("fsync", slot),
  call("ftruncate", slot, size),
  call("fchmod", slot, mode),
  call("writev", slot, fc.array(bytes, { minLength: 1, maxLength: 2 }), position),
) as fc.Arbitrary<RandomCall>;
