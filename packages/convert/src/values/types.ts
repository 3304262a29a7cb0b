import type { Complex } from "./complex.js";

type SmallInteger = "int" | `${"int" | "uint"}${8 | 16 | 32}`;
type LargeInteger = "bigint" | "int64" | "uint64";

/** What each named type gives. */
export interface Scalars extends Record<SmallInteger | "number" | "float32", number>, Record<LargeInteger, bigint> {
  boolean: boolean;
  char: string;
  string: string;
  bytes: Uint8Array;
  complex: Complex;
}

/** A class, even one whose constructor is private. */
export interface ClassType<Instance = object> {
  readonly name: string;
  readonly prototype: Instance;
}

/** What `mapOf` gives: the type of a `Map`. */
export interface MapType<Key = ValueType, Value = ValueType> {
  readonly key: Key;
  readonly value: Value;
}

/** What a value can be converted to: a name such as `"int"`, `[type]`, `mapOf(key, value)` or a class. */
export type ValueType = keyof Scalars | readonly [ValueType] | MapType<ValueType, ValueType> | ClassType;

/** The result of a conversion to `T`. */
export type Converted<T> = ValueType extends T
  ? unknown
  : T extends keyof Scalars
    ? Scalars[T]
    : T extends readonly [infer Element]
      ? Converted<Element>[]
      : T extends ClassType<infer Instance>
        ? Instance
        : T extends MapType<infer Key, infer Value>
          ? Map<Converted<Key>, Converted<Value>>
          : never;

/** `V` if some value of that type can be converted to `T`, and otherwise `never`. */
export type Convertible<T, V> = true extends Works<T, V> ? V : never;

/** Includes `true` if any member of `V` may convert to any member of `T`. What is not known may. */
type Works<T, V> = ValueType extends T ? true : object extends V ? Unknown<T, V> : Known<T, V>;

/** An object whose fields are all optional passes for `object`, so only one with no known fields may be anything. */
type Unknown<T, V> = [keyof V] extends [never] ? true : unknown extends V ? true : Known<T, V>;

type Known<T, V> = V extends { to(type: never): unknown }
  ? true
  : T extends keyof Scalars
    ? ToScalar<T, V>
    : T extends readonly [infer Element]
      ? ToArray<Element, V>
      : T extends ClassType<infer Instance>
        ? ToClass<T, Instance, V>
        : T extends MapType<infer Key, infer Value>
          ? ToMap<Key, Value, V>
          : false;

type Hook<Name extends string> = Name extends unknown ? Record<Name, () => unknown> : never;
type Numeric = number | bigint | boolean | string | Hook<"toInt" | "toBigInt" | "toNumber">;

type Sources<T> = T extends "char"
  ? string | boolean
  : T extends "string"
    ? string | number | bigint | boolean | Uint8Array | ArrayBuffer
    : T extends "bytes"
      ? string | ArrayBuffer | Uint8Array | readonly (number | bigint)[]
      : T extends "complex"
        ? Numeric | { re: number; im: number }
        : Numeric;

type ToScalar<T extends string, V> = V extends Sources<T> | (T extends "string" ? never : Hook<`to${Capitalize<T>}`>)
  ? true
  : [T, "toString"] extends ["string", keyof V]
    ? V extends readonly unknown[] | symbol
      ? false
      : true
    : false;

/** An empty literal has elements of type `never`, and converts to anything. */
type Each<T, V> = [V] extends [never] ? true : Works<T, V>;

type ToArray<Element, V> =
  V extends Hook<"toArray"> ? true : V extends object & Iterable<infer Item> ? Each<Element, Item> : false;

type ToMap<Key, Value, V> =
  V extends Hook<"toMap">
    ? true
    : V extends ReadonlyMap<infer K, infer Item>
      ? Each<Key, K> & Each<Value, Item>
      : V extends Iterable<unknown> | number | bigint | boolean | symbol | null | undefined
        ? false
        : Each<Key, string> & Each<Value, V[keyof V]>;

type Accepted<Class> = {
  [Name in keyof Class & `from${string}`]: Class[Name] extends (value: infer Source) => unknown ? Source : never;
}[keyof Class & `from${string}`];

type Offered<V> = {
  [Name in keyof V & `to${string}`]: V[Name] extends () => infer Result ? Result : never;
}[keyof V & `to${string}`];

type Overlaps<A, B> = (A extends B ? true : false) | (B extends A ? true : false);

type ToClass<Class, Instance, V> =
  Overlaps<V, Instance | Accepted<Class>> | ([Extract<Offered<V>, Instance>] extends [never] ? false : true);
