import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { TarAdapter } from "@stratafs/adapter-tar";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { collect, sha256, sketch, temporaryFolder } from "../../archive/test/trees.js";
import { blocks, GNU, octal, pax, type RawMember, rawTar } from "./raw-tar.js";

const read = async (members: RawMember[], options = {}) => sketch(await TarAdapter.open(rawTar(members), options));
const long = "n".repeat(200);

async function withWarnings(bytes: Uint8Array) {
  const warnings: string[] = [];
  const tar = await TarAdapter.open(bytes, { onWarning: ({ message }) => warnings.push(message) });
  return { tar, warnings };
}

describe("names", () => {
  test.each(["a/b/f", "/a/b/f", "./a/b/f", "../a/b/f"])("%s implies its directories", async (name) => {
    expect(await read([{ name, data: "F" }])).toEqual({ "/a": "dir", "/a/b": "dir", "/a/b/f": "F" });
  });

  test("a backslash is an ordinary character, as systemd's unit names need", async () => {
    expect(await read([{ name: "a\\x2db" }])).toEqual({ "/a\\x2db": "" });
  });

  test("./ describes the root, and is not listed", async () => {
    const tar = await TarAdapter.open(rawTar([{ name: "./", flag: "5", mode: 0o750 }, { name: "./usr/f" }]));
    expect(await tar.readdir("/")).toEqual([{ name: "usr", type: "directory" }]);
    expect((await tar.stat("/")).mode).toBe(0o750);
  });

  test("of two members with one name, the last is the only one", async () => {
    expect(
      await read([
        { name: "n", data: "A" },
        { name: "n", data: "B" },
      ]),
    ).toEqual({ "/n": "B" });
  });

  test("a member beneath a link makes a directory of it, with a warning", async () => {
    const { tar, warnings } = await withWarnings(rawTar([{ name: "l", flag: "2", link: "/etc" }, { name: "l/x" }]));
    expect(await sketch(tar)).toEqual({ "/l": "dir", "/l/x": "" });
    expect(warnings).toEqual(["'l' in '(bytes)' is left out: other entries lie beneath its name"]);
  });

  test("whiteouts beneath what the archive replaces or deletes bring no directory back", async () => {
    const members = [{ name: "e", data: "E" }, { name: "e/d/.wh.x" }, { name: ".wh.g" }, { name: "g/.wh.x" }];
    expect(await read(members)).toEqual({ "/.wh.g": "", "/e": "E" });
  });

  test("a name is UTF-8 if it can be, and else in the given encoding or Latin-1", async () => {
    const members = [{ name: "é" }, { name: Buffer.from([0x80, 0xe0]) }];
    expect(Object.keys(await read(members))).toEqual(["/\x80à", "/é"]);
    expect(Object.keys(await read(members, { encoding: "ibm866" }))).toEqual(["/é", "/Ар"]);
  });
});

describe("formats", () => {
  test("v7 has no magic, and marks a directory by its slash", async () => {
    const v7 = { flag: "\0", magic: "" };
    expect(
      await read([
        { name: "d/", ...v7 },
        { name: "f", data: "F", ...v7 },
      ]),
    ).toEqual({ "/d": "dir", "/f": "F" });
  });

  test("ustar has a prefix where GNU keeps a time", async () => {
    const members = [
      { name: "u", patch: { 345: "pre" } },
      { name: "g", magic: GNU, patch: { 345: octal(1e9) } },
    ];
    expect(await read(members)).toEqual({ "/g": "", "/pre": "dir", "/pre/u": "" });
  });

  test("GNU and PAX long names and links apply to the next member alone", async () => {
    const gnu = [
      { name: "@", flag: "L", data: `${long}\0` },
      { name: "@", flag: "K", data: `${long}t\0` },
    ];
    for (const headers of [gnu, [pax({ path: long, linkpath: `${long}t` })]]) {
      const tree = await read([...headers, { name: "cut/", flag: "2" }, { name: "next" }]);
      expect(tree).toEqual({ [`/${long}`]: `-> ${long}t`, "/next": "" });
    }
  });

  test("a global header holds until a member overrides or withdraws it", async () => {
    const members = [
      pax({ uid: 7 }, "g"),
      { name: "a" },
      pax({ uid: 8 }),
      { name: "b" },
      pax({ uid: "" }),
      { name: "c" },
    ];
    const tar = await TarAdapter.open(rawTar([...members, { name: "d" }]));
    expect(["a", "b", "c", "d"].map((name) => tar.sync.stat(name).uid)).toEqual([7, 8, 0, 7]);
  });

  test("numbers may be in base 256 or in PAX records", async () => {
    const hex = (text: string) => Buffer.from(text, "hex");
    const patch = {
      108: hex("8000000001000000"),
      124: hex("800000000000000000000003"),
      136: hex(`${"ff".repeat(11)}fe`),
    };
    const members = [
      { name: "a", data: "abc", patch },
      pax({ size: 2, mtime: "1.001" }),
      { name: "b", data: "xy", size: 0 },
    ];
    const tar = await TarAdapter.open(rawTar(members));
    expect(await tar.stat("a")).toMatchObject({ uid: 2 ** 24, size: 3, mtime: new Date(-2000) });
    expect(await tar.stat("b")).toMatchObject({ size: 2, mtime: new Date(1001) });
  });

  test("a hard link is a file with the content that its target had at that point", async () => {
    const members = [
      { name: "a", data: "old" },
      { name: "b", flag: "1", link: "./a", size: 3 },
      { name: "a", data: "new" },
    ];
    expect(await read(members)).toEqual({ "/a": "new", "/b": "old" });
  });

  test("devices, FIFOs and hard links to them are left out with a warning", async () => {
    const members = [
      { name: "tty", flag: "3" },
      { name: "pipe", flag: "6" },
      { name: "too", flag: "1", link: "tty" },
    ];
    const { tar, warnings } = await withWarnings(rawTar([{ name: "label", flag: "V" }, ...members, { name: "f" }]));
    expect(await sketch(tar)).toEqual({ "/f": "" });
    expect(warnings.map((text) => text.replace(" in '(bytes)' is left out", ""))).toEqual([
      "'tty': it is a character device",
      "'pipe': it is a FIFO",
      "'too': it is a character device",
    ]);
  });

  test("an archive with no end mark is read, with a warning; one with nothing else is empty", async () => {
    const { tar, warnings } = await withWarnings(rawTar([{ name: "f" }]).subarray(0, 512));
    expect(await sketch(tar)).toEqual({ "/f": "" });
    expect(warnings).toEqual([expect.stringContaining("may have been cut short")]);
    expect(await read([])).toEqual({});
  });
});

describe("sparse members", () => {
  const MIB = 1 << 20;
  const named = { "GNU.sparse.name": "real", "GNU.sparse.size": MIB + 1 };
  const repeated: [string, number][] = [
    ["GNU.sparse.size", MIB + 1],
    ["GNU.sparse.offset", MIB],
    ["GNU.sparse.numbytes", 1],
  ];
  test.each<[string, RawMember[]]>([
    [
      "GNU",
      [{ name: "real", flag: "S", data: "!", magic: GNU, patch: { 386: octal(MIB) + octal(1), 483: octal(MIB + 1) } }],
    ],
    ["PAX 0.0", [pax(repeated), { name: "real", data: "!" }]],
    ["PAX 0.1", [pax({ ...named, "GNU.sparse.map": `${MIB},1` }), { name: "GNUSparseFile.0/real", data: "!" }]],
    [
      "PAX 1.0",
      [
        pax({ "GNU.sparse.major": 1, "GNU.sparse.name": "real", "GNU.sparse.realsize": MIB + 1 }),
        { name: "GNUSparseFile.0/real", data: `${blocks(`1\n${MIB}\n1\n`)}!` },
      ],
    ],
  ])("in the %s format, a hole and then a byte has its real name and size", async (_, members) => {
    const tar = await TarAdapter.open(rawTar([...members, { name: "z" }]));
    expect((await tar.readdir("/")).map(({ name }) => name)).toEqual(["real", "z"]);
    expect((await tar.stat("/real")).size).toBe(1_048_577);
    expect(sha256(await collect(tar.createReadStream("/real")))).toBe(sha256(`${"\0".repeat(MIB)}!`));
  });

  test("every range over regions and holes is right", async () => {
    const members = [
      pax({ "GNU.sparse.size": 12, "GNU.sparse.map": "1,2,5,0,6,3,9,1" }),
      { name: "s", data: "abcdef" },
    ];
    const handle = (await TarAdapter.open(rawTar(members))).sync.open("/s");
    for (let start = 0; start <= 12; start++) {
      for (let end = start; end <= 12; end++) {
        expect(`${Buffer.from(handle.read(start, end - start))}`).toBe("\0ab\0\0\0cdef\0\0".slice(start, end));
      }
    }
  });
});

describe("compression", () => {
  test("gzip is told by content, in one member or several", async () => {
    const tar = rawTar([
      { name: "a", data: "A" },
      { name: "b", data: "B" },
    ]);
    for (const bytes of [gzipSync(tar), Buffer.concat([gzipSync(tar.subarray(0, 700)), gzipSync(tar.subarray(700))])]) {
      expect(await sketch(await TarAdapter.open(new Blob([bytes])))).toEqual({ "/a": "A", "/b": "B" });
    }
  });

  test("zstd is told by content, even after a skippable frame", async () => {
    const frame = readFileSync(new URL("fixtures/lines.tar.zst", import.meta.url));
    const lines = Array.from({ length: 30_000 }, (_, n) => `line ${n % 97}\n`).join("");
    for (const bytes of [frame, Buffer.concat([Buffer.from("502a4d18020000000102", "hex"), frame])]) {
      expect(sha256(await (await TarAdapter.open(bytes)).readFile("/lines.txt"))).toBe(sha256(lines));
    }
  });

  test("a large archive is unpacked to a temporary file that has no name", async () => {
    const scratch = temporaryFolder();
    vi.stubEnv("TMPDIR", scratch);
    onTestFinished(() => void vi.unstubAllEnvs());
    const members = [
      { name: "big", data: Buffer.alloc(40 << 20) },
      { name: "last", data: "L" },
    ];
    const tar = await TarAdapter.open(gzipSync(rawTar(members), { level: 1 }));
    expect(tar.capabilities().inMemory).toBeUndefined();
    expect(tar.sync.readFile("/last")).toEqual(new Uint8Array([76]));
    expect(readdirSync(scratch)).toEqual([]);
    await tar.close();
  });
});
