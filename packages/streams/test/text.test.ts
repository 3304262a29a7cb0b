import { decodeText, EndianStream, encodeText, Stream, TextStream } from "@stratafs/streams";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];
const fromHex = (hex) => new Uint8Array(Buffer.from(hex, "hex"));
const reading = (content, options) =>
  new TextStream(Stream.fromBytes(typeof content === "string" ? encodeText(content) : content), options);

async function written(write, options) {
  const stream = new TextStream(Stream.fromBytes(), options);
  await write(stream);
  await stream.seek(0);
  return Buffer.from(await stream.read());
}

describe("encodings", () => {
  test.each([
    ["windows-1252", "80e9", "€é"],
    ["latin1", "80e9", "\x80é"],
    ["koi8-r", "c4c1", "да"],
    ["UTF-16", "fffe3dd800de", "😀"],
    ["utf-32be", "0000feff0001f600", "😀"],
  ])("%s reads %s as %s, and writes it", (encoding, hex, text) => {
    expect([decodeText(fromHex(hex), { encoding }), encodeText(text, { encoding })]).toEqual([text, fromHex(hex)]);
  });

  test("a byte-order mark outranks the encoding, and only the first is dropped", () => {
    expect(decodeText(fromHex("efbbbfefbbbfc3a9"), { encoding: "latin1" })).toBe("\ufeffé");
  });

  test.each([
    [
      "610d0a620ae96363",
      undefined,
      /^EILSEQ: cannot decode 'f': it is not valid utf-8 on line 3, near byte 6: .*`encoding`/,
    ],
    ["61c3", undefined, /not valid utf-8/],
    ["fffe610062", undefined, /not valid utf-16le/],
    ["fffe00d86100", undefined, /not valid utf-16le/],
    ["0000feff00110000", undefined, /not valid utf-32be/],
    ["e9", "ascii", /not valid ascii/],
    ["61006200", undefined, /looks like UTF-16/],
    ["3404300420003404", undefined, /looks like UTF-16/],
    ["61", "utf-9", /^EINVAL: .*'utf-9' is not a known encoding/],
  ])("%s as %s is refused", (hex, encoding, message) => {
    expect(() => decodeText(fromHex(hex), { encoding }, "f")).toThrow(message);
  });

  test("UTF-8 may hold NUL", () => {
    expect(decodeText(encodeText("one\0two\0"))).toBe("one\0two\0");
  });

  test("a character that the encoding lacks is refused, not replaced", () => {
    expect(() => encodeText("a€", { encoding: "latin1" })).toThrow('"€" cannot be written as latin1');
    for (const encoding of ENCODINGS) expect(() => encodeText("\ud800", { encoding })).toThrow(/^EILSEQ/);
  });
});

describe("lines and characters", () => {
  // The last two have a line ending's byte inside them in UTF-16. The run of x ends near the first look-ahead.
  const piece = fc.constantFrom("a", "é", "😀", "\n", "\r", "\r\n", "x".repeat(31), "x".repeat(123), "上", "\u0a0d");
  const texts = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));

  test.each(ENCODINGS)("%s gives the lines and characters of the whole text", async (encoding) => {
    const property = fc.asyncProperty(texts, async (text) => {
      const content = await written((stream) => stream.writeText(text), { encoding, bom: true });
      const [lines, characters, stream] = [[], [], reading(content)];
      for await (const line of stream.lines()) lines.push(line);
      const expected = text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
      expect(lines).toEqual(expected.map((line, at) => ({ number: at + 1, text: line.trimEnd() })));
      await stream.seek(0);
      while (!(await stream.eof())) characters.push(await stream.getc());
      expect([characters, await stream.getc()]).toEqual([[...text], undefined]);
    });
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });

  test("a CRLF is one ending wherever the look-ahead stops", async () => {
    for (let length = 124; length < 130; length++) {
      const stream = reading(`${"x".repeat(length)}\r\ny`);
      expect([(await stream.readLine()).length, await stream.readLine()]).toEqual([length, "y"]);
    }
  });

  test("a code page with two-byte characters can be read", async () => {
    const stream = reading(fromHex("93fa967b0a61"), { encoding: "shift_jis" });
    expect([await stream.getc(), stream.position, await stream.readLine()]).toEqual(["日", 2, "本"]);
  });

  test("an undecodable line names its number, after the good ones were given", async () => {
    const lines = reading(fromHex("610ae9200a")).lines();
    expect((await lines.next()).value).toEqual({ number: 1, text: "a" });
    await expect(lines.next()).rejects.toThrow("not valid utf-8 on line 2");
    await expect(reading(fromHex("ff61")).getc()).rejects.toThrow("not valid utf-8");
  });

  test("ungetc serves every text read, until the stream moves", async () => {
    const stream = reading("12 b\r\nc\nd");
    await stream.ungetc(await stream.getc());
    await stream.ungetc("-");
    expect([await stream.readf("%d %c"), await stream.getc()]).toEqual([[-12, "b"], "\r"]);
    await stream.ungetc("\r");
    expect(await stream.readLine()).toBe("");
    await stream.ungetc("😀");
    expect([await stream.readLine(), await stream.getc()]).toEqual(["😀c", "d"]);
    await stream.ungetc("d");
    expect(await stream.eof()).toBe(false);
    await stream.seek(0, "end");
    expect(await stream.getc()).toBeUndefined();
  });

  test("a text header can be followed by binary data", async () => {
    const source = Stream.fromBytes(Uint8Array.of(...encodeText("P5 1 1 65535\n"), 0xff, 0xfe));
    const header = new TextStream(source);
    expect([await header.readf("P5 %d %d %d"), await header.getc()]).toEqual([[1, 1, 65535], "\n"]);
    expect(await new EndianStream(source, "big").readUint16()).toBe(0xfffe);
  });

  test("new UTF-16 gets one mark, and lines the chosen ending", async () => {
    const write = (stream) => Promise.all([stream.writeLine("a"), stream.writeText("b")]);
    expect((await written(write, { encoding: "utf-16be", newline: "\r\n" })).toString("hex")).toBe(
      "feff0061000d000a0062",
    );
  });
});

describe("formats", () => {
  test.each([
    ["%d|%5d|%-5d|%05d|%+d|% d", [1, 42, 42, -42, 7, 7], "1|   42|42   |-0042|+7| 7"],
    ["%x|%04X|%o|%b|%.3d|%d", [255, 255, 8, 5, 7, 2n ** 64n], "ff|00FF|10|101|007|18446744073709551616"],
    [
      "%f|%.2f|%8.1f|%e|%.0f",
      [1.5, -0.126, 2, 12345, 1e21],
      "1.500000|-0.13|     2.0|1.234500e+04|1000000000000000000000",
    ],
    ["%s|%3s|%.2s|%c%c|100%%", ["%d", "😀", "abc", "x", 65], "%d|  😀|ab|xA|100%"],
  ])("writef(%j)", async (format, values, expected) => {
    expect(String(await written((stream) => stream.writef(format, ...values)))).toBe(expected);
  });

  test.each([["%d", 1.5], ["%f", "1"], ["%d"], ["", 1], ["%q", 1]])("writef refuses %j", async (...args) => {
    await expect(reading("").writef(...args)).rejects.toThrow(TypeError);
  });

  test("readf reads record after record, then gives undefined", async () => {
    const stream = reading(`ann = 0x1f, 2.5e1%\n${" ".repeat(120)}${"b".repeat(600)} = 10,-1%\n`);
    const next = () => stream.readf("%s = %x,%f%%");
    expect([await next(), await next(), await next()]).toEqual([["ann", 31, 25], ["b".repeat(600), 16, -1], undefined]);
    expect(await reading("20241231").readf("%4d%2d%2d")).toEqual([2024, 12, 31]);
  });

  test("text that does not fit stays unread", async () => {
    const stream = reading("1 x 99999999999999999999");
    await expect(stream.readf("%d %d")).rejects.toThrow(`expected '%d' but found "x 9`);
    await expect(stream.readf("%d %s %d")).rejects.toThrow("expected '%d'");
    expect(await stream.readf("%d %s %s")).toEqual([1, "x", "99999999999999999999"]);
  });

  test("readf does not cut a word short at a byte that it cannot decode", async () => {
    await expect(reading(fromHex("636166e92031")).readf("%s")).rejects.toThrow("not valid utf-8");
  });
});
