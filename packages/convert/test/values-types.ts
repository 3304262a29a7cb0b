// Compiled, never run, by values-types.test.ts.
import { type Complex, mapOf, to, type ValueType } from "@stratafs/convert";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

declare class Metres {
  private constructor();
  static fromNumber(length: number): Metres;
  toNumber(): number;
  toFeet(): Feet;
  toString(): string;
}
declare class Feet {
  feet: number;
}
declare const metres: Metres;
declare const anything: unknown;
declare const optional: string | undefined;
declare const anyType: ValueType;

is<number>()(to("int", "123"));
is<number>()(to("uint8", anything));
is<number>()(to("int", optional, 456));
is<number | undefined>()(to("int", "abc", undefined));
is<bigint>()(to("uint64", 1));
is<boolean>()(to("boolean", "t"));
is<Uint8Array>()(to("bytes", [1, 2]));
is<Complex>()(to("complex", "1+2i"));
is<number[][]>()(to([["int"]], [["1"], []]));
is<Map<string, bigint[]>>()(to(mapOf("string", ["int64"]), { a: [1] }));
is<Map<number, string>>()(to(mapOf("int", "string"), new Map([["1", 2]])));
is<Metres>()(to(Metres, 3));
is<Feet>()(to(Feet, metres));
is<number>()(to("float32", metres));
is<string>()(to("string", metres));
is<number>()(to("int", JSON.parse("1")));
is<unknown>()(to(anyType, "1"));

// @ts-expect-error There is no such type.
to("integer", 1);
// @ts-expect-error A list is not a number.
to("int", [1]);
// @ts-expect-error Nor with a fallback.
to("int", null, 0);
// @ts-expect-error Text is not a list.
to(["int"], "123");
// @ts-expect-error The elements cannot be converted.
to(["int"], [new Date()]);
// @ts-expect-error The values cannot be converted.
to(mapOf("string", "int"), { a: [1] });
// @ts-expect-error A number is not a character.
to("char", 65);
// @ts-expect-error It has no toString of its own.
to("string", new Feet());
// @ts-expect-error It has no fromString.
to(Metres, "3");
// @ts-expect-error Neither class has a hook for it.
to(Metres, new Feet());
