import { MemoryAdapter } from "@stratafs/adapter-memory";
import { openFolder } from "@stratafs/vfs";
import fc from "fast-check";
import micromatch from "micromatch";
import { expect, test, vi } from "vitest";
import { makeRe } from "../dist/host/browser.js";
import { fill, paths } from "./suite.js";

const seeded = { seed: 7, numRuns: Number(process.env.GLOB_RUNS ?? 80) };

const name = fc.constantFrom("a", "b", "ab", "A", ".a", "a.js", "b.txt", "1", "[a]", "a b", "é");
const tree = fc.array(fc.array(name, { minLength: 1, maxLength: 4 }), { minLength: 10, maxLength: 40 });
const part = fc.oneof(
  name,
  fc.constantFrom("*", "**"),
  fc.constantFrom(
    "*.js",
    "*.{js,txt}",
    "a*",
    "?",
    ".*",
    "*.*",
    "[ab]",
    "[^a]*",
    "[[:alpha:]]",
    "{1..3}",
    "\\[a\\]",
    "a**",
  ),
  fc.constantFrom("{a,b/a}", "{**/a,.a}", "{,a/}b", "@(a|b)", "!(a)", "!(a|b)*", "+(a|b)", "*(a)b", "?(a)b", "(a|b/b)"),
);
const single = fc
  .tuple(
    fc.constantFrom("", "", "", "!", "./"),
    fc.array(part, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("", "", "/**", "/"),
  )
  .map(([start, parts, end]) => start + parts.join("/") + end);
const pattern = fc.oneof(
  single,
  fc.array(single, { maxLength: 3 }),
  fc.tuple(
    fc.constantFrom("**", "**/*", "**/.*"),
    name.map((each) => `!**/${each}/**`),
  ),
);
const options = fc.record({ dot: fc.boolean(), nocase: fc.boolean() });

test("results equal micromatch over the full listing", async () => {
  let matched = 0;
  const property = fc.asyncProperty(
    tree,
    fc.array(fc.tuple(pattern, options), { minLength: 10 }),
    async (leaves, globs) => {
      const adapter = new MemoryAdapter();
      for (const leaf of leaves) await adapter.mkdir(leaf.join("/"), { recursive: true });
      for (const { path } of await adapter.walk("/")) if (path.length % 2) await adapter.writeFile(`${path}/f.js`, "");
      const listing = (await adapter.walk("/")).map(({ path }) => path.slice(1));
      for (const [glob, flags] of globs) {
        const found = (await paths(openFolder(adapter).glob(glob, flags))).map((path) => path.slice(1));
        expect(found.sort(), JSON.stringify([glob, flags])).toEqual(micromatch(listing, glob, flags).sort());
        matched += Number(found.length > 0);
      }
    },
  );
  await fc.assert(property, { ...seeded, endOnFailure: true });
  expect(matched).toBeGreaterThan(seeded.numRuns * 3);
});

test("the browser's matcher agrees with micromatch", () => {
  const property = fc.property(tree, single, options, (leaves, glob, flags) => {
    // After a POSIX class or a range, micromatch loses a character of an extglob or an escape. The browser's does not.
    fc.pre(!(/\[\[:|\d\.\./.test(glob) && /[(\\]/.test(glob)));
    const regex = makeRe(glob, { ...flags, windows: false }, false, true);
    const listing = [...new Set(leaves.map((leaf) => leaf.join("/")))];
    const matcher = micromatch.matcher(glob, flags);
    expect(listing.filter((path) => path === glob || regex.test(path))).toEqual(
      listing.filter((path) => matcher(path)),
    );
  });
  fc.assert(property, { ...seeded, numRuns: seeded.numRuns * 10, endOnFailure: true });
});

test.each([
  ["*.js", {}, "/"],
  ["src/*", {}, "/ /src"],
  ["*/lib/*.js", {}, "/ /deps /deps/lib /src /src/lib"],
  ["{src/lib,.git}/*", {}, "/ /.git /src /src/lib"],
  ["s!(x)/*/x.js", {}, "/ /src /src/lib"],
  ["**/*.js", {}, "/ /deps /deps/lib /src /src/lib"],
  [["**/*.js", "!deps/**"], {}, "/ /src /src/lib"],
  ["SRC/*", { nocase: true }, "/ /src"],
  ["src/**", { dot: true }, "/ walk:/src"],
  ["**/*.js", { dot: true }, "walk:/"],
])("%j with %j lists only %s", async (glob, flags, expected) => {
  const adapter = new MemoryAdapter();
  const root = await fill(openFolder(adapter), {
    ".git/x.js": "",
    "deps/lib/x.js": "",
    "src/lib/x.js": "",
    "src/.cache/x.js": "",
  });
  const [readdir, walk] = [vi.spyOn(adapter, "readdir"), vi.spyOn(adapter, "walk")];
  await root.glob(glob, flags).toArray();
  expect([...readdir.mock.calls.flat(), ...walk.mock.calls.map(([path]) => `walk:${path}`)].join(" ")).toBe(expected);
});

test("an empty pattern is refused", () => {
  expect(() => openFolder(new MemoryAdapter()).glob("")).toThrow(TypeError);
});
