import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseMode } from "../src/program/mode.js";
import { parseDuration, parseSize } from "../src/program/values.js";
import { awsSettings } from "../src/sources/aws.js";
import { splitMountPoint } from "../src/sources/source.js";
import { readConfig } from "../src/view/config.js";
import { Folder } from "./run.js";

const FIXTURE = readFileSync(new URL("fixtures/stratafs.json", import.meta.url), "utf8");

async function read(content) {
  const { mounts } = await readConfig(new Folder({ "stratafs.json": content }).at("stratafs.json"));
  return mounts.map(({ source, at }) => `${source.text} at ${at}`);
}

test("init writes version 1, which is read whole, from a folder beneath it too", () => {
  const folder = Folder.example();
  folder.ok("--ignore-case --encoding shift_jis init --force base.zip patch-1.1.zip -m night-mod:/mods/nüit -w user");
  expect(folder.read("stratafs.json")).toBe(FIXTURE);
  const { stdout } = folder.run("find **/{harbour.png,items.json,slot*} --json", { cwd: folder.at("user/saves") });
  expect(JSON.parse(stdout).map(({ path, mount }) => `${path} ${mount}`)).toEqual([
    "/data/items.json patch-1.1.zip",
    "/images/harbour.png base.zip",
    "/mods/nüit/images/harbour.png night-mod",
    "/saves/slot-1.json user",
  ]);
  expect(folder.fails("init")).toContain("--force");
});

test.each([
  ["a byte-order mark", `\ufeff${FIXTURE}`],
  ["UTF-16", Buffer.from(`\ufeff${FIXTURE}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${FIXTURE}`, "utf16le").swap16()],
  ["UTF-16 and no mark", Buffer.from(FIXTURE, "utf16le")],
  ["UTF-32", Buffer.from(Uint32Array.from(`\ufeff${FIXTURE}`, (letter) => letter.charCodeAt(0)).buffer)],
  ["CRLF", FIXTURE.replaceAll("\n", "\r\n")],
  ["comments and trailing commas", `// Mine\n${FIXTURE.replace("}\n  ]", "}, /* last */\n  ],")}`],
])("a file with %s reads the same", async (_, content) => {
  expect(await read(content)).toEqual(["base.zip at /", "patch-1.1.zip at /", "night-mod at /mods/nüit", "user at /"]);
});

test("backslashes separate, doubled or not", async () => {
  const text = String.raw`{ "mounts": ["mods\\a", "mods\new\textures", "mods\user:/at", "C:\Games\caf\u00e9", "\\host\share"] }`;
  expect(await read(text)).toEqual([
    "mods/a at /",
    "mods/new/textures at /",
    "mods/user at /at",
    "C:/Games/café at /",
    "//host/share at /",
  ]);
});

test.each([
  ['{\n"mounts": [\n{ "source": "a",\n"writeable": true }]}', 'line 4: "mounts[0].writeable" is not a known key'],
  ['{\n"mounts": ["a",\n{ "source": "b", "writable": "yes" }]}', 'line 3: "mounts[1].writable" must be true or false'],
  ['{"mounts": [\n{ "at": "/a" }]}', 'line 2: "mounts[0].source" is missing'],
  [
    '{"mounts": [{ "source": "a", "encoding": "klingon" }]}',
    "line 1: \"mounts[0].encoding\": 'klingon' is not an encoding",
  ],
  ['{"mounts": [{ "source": "a", "name": "x/y" }]}', 'line 1: "mounts[0].name" must'],
  ['{"mounts": ["a"],\n"mounts": ["b"]}', 'line 2: "mounts" is given twice'],
  ['{"mounts": ["a"\n"b"]}', "line 2: not valid JSON: comma expected at '\"b\"]}'"],
  ['{"future": 1,\n"version": 2}', 'line 2: "version" is 2, but this stratafs reads version 1. Update stratafs'],
  [Buffer.from('{"mounts":\n["caf\xe9"]}', "latin1"), "line 2: this is not UTF-8"],
  ["[".repeat(500_000), "nested too deeply"],
  [" ".repeat(2_000_000), "at most 1 MiB"],
])("mistake %# names its key and line", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ["a:/b:/c", "a:/b", "/c"],
  ["C:/games", "C:/games", "/"],
  ["C:\\games:/at", "C:\\games", "/at"],
  ["oci:/images/app:v1:/at", "oci:/images/app:v1", "/at"],
  ["oci:C:/image", "oci:C:/image", "/"],
  ["s3://bucket/prefix", "s3://bucket/prefix", "/"],
  ["http://127.0.0.1:8080/a.zip:/at/", "http://127.0.0.1:8080/a.zip", "/at"],
])("%s is the source %s at %s", (text, source, at) => {
  expect(splitMountPoint(text)).toEqual({ source, at });
});

test("modes, sizes and times are read as people write them", () => {
  const modes = ["600", "+x", "+w", "go-r", "u=rwx,o=", "a+X"].map((text) =>
    parseMode(text)({ type: "file", mode: 0o444 }),
  );
  expect(modes).toEqual([0o600, 0o555, 0o644, 0o400, 0o740, 0o444]);
  expect(["0", "10B", "2k", "1.5GiB"].map((text) => parseSize("--size", text))).toEqual([0, 10, 2048, 1_610_612_736]);
  expect(parseDuration("--age", "1.5h")).toBe(5_400_000);
  expect(() => parseDuration("--age", "30")).toThrow("--age must be a time with its unit");
});

test("the AWS variables give the endpoint and the credentials", () => {
  expect(
    awsSettings({
      AWS_DEFAULT_REGION: "eu-west-1",
      AWS_ACCESS_KEY_ID: "a",
      AWS_SECRET_ACCESS_KEY: "b",
      AWS_SESSION_TOKEN: "c",
    }),
  ).toEqual({
    endpoint: "https://s3.eu-west-1.amazonaws.com",
    region: "eu-west-1",
    credentials: { accessKeyId: "a", secretAccessKey: "b", sessionToken: "c" },
  });
  expect(() => awsSettings({})).toThrow();
});
