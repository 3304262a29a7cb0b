import { Complex, ConversionError, mapOf, to } from "@stratafs/convert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const seeded = { seed: 7, numRuns: 300 };

describe("named types", () => {
  test.each([
    ["int", "123", 123],
    ["int", " -0x1F ", -31],
    ["int", "010", 10],
    ["int", 2.4, 2],
    ["int", 2.5, 3],
    ["int", -2.5, -3],
    ["int", -0.2, 0],
    ["int", 0.49999999999999994, 0],
    ["int", true, 1],
    ["uint8", 255.4, 255],
    ["int64", "-9223372036854775808", -(2n ** 63n)],
    ["uint64", "18446744073709551615", 2n ** 64n - 1n],
    ["bigint", 1e21, 10n ** 21n],
    ["number", "1.5e3", 1500],
    ["number", "-Infinity", -Infinity],
    ["number", 2n ** 60n, 2 ** 60],
    ["float32", 0.1, 0.10000000149011612],
    ["boolean", 0, false],
    ["boolean", -2n, true],
    ["boolean", "t", true],
    ["boolean", "F", false],
    ["boolean", "TRUE", true],
    ["boolean", "false", false],
    ["char", "😀", "😀"],
    ["char", true, "t"],
    ["string", 12n, "12"],
    ["string", Uint8Array.of(0xc3, 0xa9), "é"],
    ["bytes", "é", Uint8Array.of(0xc3, 0xa9)],
    ["bytes", [1, 255], Uint8Array.of(1, 255)],
    ["complex", "1e-3 - 2i", new Complex(0.001, -2)],
    ["complex", "-i", new Complex(0, -1)],
    ["complex", 4, new Complex(4, 0)],
    ["complex", { re: 1, im: 2 }, new Complex(1, 2)],
    ["int", new Complex(2.6, 0), 3],
  ])("%s from %o is %o", (type, value, expected) => {
    expect(to(type, value)).toEqual(expected);
  });

  test.each([
    ["int", ""],
    ["int", "12px"],
    ["int", "1.5"],
    ["int", NaN],
    ["int", Infinity],
    ["int", 2 ** 53],
    ["int", null],
    ["int", [1]],
    ["uint8", 255.5],
    ["uint64", -1],
    ["number", ""],
    ["number", " "],
    ["number", "1,5"],
    ["number", NaN],
    ["number", "1e999"],
    ["number", 2n ** 53n + 1n],
    ["number", new Complex(1, 1)],
    ["float32", 1e39],
    ["boolean", "yes"],
    ["boolean", NaN],
    ["char", "ab"],
    ["char", ""],
    ["string", undefined],
    ["string", {}],
    ["string", [1, 2]],
    ["string", Uint8Array.of(0xff)],
    ["bytes", "\ud800"],
    ["bytes", [256]],
    ["complex", "1+2"],
    ["complex", "1+2i+3i"],
    [["int"], "123"],
    [mapOf("int", "int"), [1]],
  ])("%o refuses %o", (type, value) => {
    expect(() => to(type, value)).toThrow(ConversionError);
  });

  test.each([8, 16, 32, 64])("%i-bit integers hold their whole range and nothing past it", (bits) => {
    const half = 2n ** BigInt(bits - 1);
    for (const [type, min, max] of [
      [`int${bits}`, -half, half - 1n],
      [`uint${bits}`, 0n, 2n * half - 1n],
    ]) {
      const results = [min - 1n, min, max, max + 1n].map((value) => String(to(type, value, "refused")));
      expect(results).toEqual(["refused", `${min}`, `${max}`, "refused"]);
    }
  });
});

test("a fallback stands in for a bad value, even when it is undefined, but not for a bad type", () => {
  expect(to("int", "abc", 456)).toBe(456);
  expect(to("int", "123", 456)).toBe(123);
  expect(to("int", "abc", undefined)).toBeUndefined();
  expect(() => to(["integer"], [], 0)).toThrow(/^'integer' is not a type/);
  expect(() => to("constructor", 1, 0)).toThrow(TypeError);
});

describe("lists and maps", () => {
  test("convert element by element", () => {
    expect(to([["int"]], [["1"], new Set([2.2])])).toEqual([[1], [2]]);
    expect([...to(mapOf("int", ["boolean"]), { 1: ["t", 0] })]).toEqual([[1, [true, false]]]);
  });

  test("an error says what failed, as what and where", () => {
    expect(() => to(mapOf("string", ["uint8"]), new Map([["sizes", [1, "300"]]]))).toThrow(
      expect.objectContaining({
        message: 'cannot convert "300" at ["sizes"][1] to uint8: it is outside the range 0 to 255',
        value: "300",
        type: "uint8",
        path: ["sizes", 1],
      }),
    );
  });

  test("two keys that become one are refused", () => {
    expect(() => to(mapOf("int", "int"), { 1: 1, "01": 2 })).toThrow(/"01".*an earlier key/);
  });
});

describe("classes", () => {
  class Metres {
    constructor(length) {
      this.length = length;
    }
    static fromNumber = (length) => new Metres(length);
    static fromString = (text) => new Metres(to("number", text.replace(/m$/, "")));
    static fromFeet = (feet) => new Metres(feet.length / 4);
    toNumber() {
      return this.length;
    }
    toFeet() {
      return new Feet(this.length * 4);
    }
    toString() {
      return `${this.length}m`;
    }
  }
  class Feet {
    constructor(length) {
      this.length = length;
    }
    static from = (value) => (typeof value === "number" ? new Feet(value) : undefined);
    to(type) {
      return type === "int" ? this.length : undefined;
    }
  }

  test("convert through fromX, toX and toString", () => {
    class Survey extends Feet {}
    expect(to([Metres], [2, "3m", new Survey(16), new Metres(5)])).toStrictEqual([2, 3, 4, 5].map(Metres.fromNumber));
    expect(to(Feet, new Metres(1))).toStrictEqual(new Feet(4));
    expect(to("uint8", new Metres(2.6))).toBe(3);
    expect(to("string", new Metres(2))).toBe("2m");
    expect(() => to("uint8", new Metres(300))).toThrow(/Metres to uint8: it is outside/);
  });

  test("convert through the generic from and to, which decline with undefined", () => {
    expect(to(Feet, 3)).toStrictEqual(new Feet(3));
    expect(to("int", new Feet(3))).toBe(3);
    expect(() => to(Feet, "3")).toThrow(/no hook/);
    expect(() => to("string", new Feet(3))).toThrow(ConversionError);
  });

  test("a hook's failure is the cause, and is placed in the outer value", () => {
    expect(() => to([Metres], ["1m", "far"])).toThrow(
      expect.objectContaining({ path: [1], value: "far", cause: expect.any(ConversionError) }),
    );
  });
});

describe("round trips", () => {
  const real = fc.double({ noNaN: true }).map((value) => value + 0);
  const pairs = fc.uniqueArray(fc.tuple(fc.integer(), fc.boolean()), { selector: ([key]) => key });
  test.each([
    ["int", "string", fc.maxSafeInteger()],
    ["int", "bigint", fc.maxSafeInteger()],
    ["uint64", "string", fc.bigInt(0n, 2n ** 64n - 1n)],
    ["number", "string", real],
    ["number", "complex", real],
    ["float32", "string", fc.float({ noNaN: true }).map((value) => value + 0)],
    ["boolean", "char", fc.boolean()],
    ["string", "bytes", fc.string({ unit: "binary" })],
    ["bytes", ["uint8"], fc.uint8Array()],
    ["complex", "string", fc.tuple(real, real).map(([re, im]) => new Complex(re, im))],
    [mapOf("int", "boolean"), mapOf("string", "number"), pairs.map((entries) => new Map(entries))],
  ])("%o survives %o", (type, other, values) => {
    fc.assert(
      fc.property(values, (value) => {
        expect(to(type, to(other, value))).toEqual(value);
      }),
      seeded,
    );
  });
});
