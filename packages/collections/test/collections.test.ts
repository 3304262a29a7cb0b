import {
  ArrayBag,
  ArraySeq,
  CircularSeq,
  CollectionChangedError,
  HashMap,
  HashSet,
  IllegalElementError,
  LinkMap,
  LinkSeq,
  TreeBag,
  TreeMap,
} from "@stratafs/collections";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

// Numbers are equal by their last digit, so equal elements can be told apart. The hash collides on purpose.
const equals = (a, b) => a % 10 === b % 10;
const compare = (a, b) => (a % 10) - (b % 10);
const hash = (a) => a % 2;
const screener = (a) => a < 90;

const SEQS = [ArraySeq, LinkSeq, CircularSeq];
const COLLECTIONS = [ArrayBag, TreeBag, HashSet, ...SEQS];
const MAPS = [HashMap, LinkMap, TreeMap];

function screened(element) {
  if (!screener(element)) throw new IllegalElementError(element);
  return element;
}

function checked(index, end) {
  if (index < 0 || index >= end) throw new RangeError();
  return index;
}

/** Each operation on a plain array. */
function collectionModel(Kind) {
  let items = [];
  const model = {
    contents: () => (Kind === TreeBag ? items.toSorted(compare) : items),
    count: (a) => items.filter((b) => equals(a, b)).length,
    has: (a) => model.count(a) > 0,
    allows: screener,
    add: (a) => void (Kind === HashSet ? model.addIf(a) : items.push(screened(a))),
    addAll: (all) => all.map(screened).forEach(model.add),
    addIf: (a) => !model.has(screened(a)) && items.push(a) > 0,
    delete: (a) => model.has(a) && items.splice(model.indexOf(a), 1).length > 0,
    deleteAll(a) {
      const count = model.count(a);
      items = items.filter((b) => !equals(a, b));
      return count;
    },
    clear: () => void items.splice(0),
    indexOf: (a) => items.findIndex((b) => equals(a, b)),
    get: (at) => items[checked(at, items.length)],
    set: (at, a) => void items.splice(checked(at, items.length), 1, screened(a)),
    insert: (at, a) => screened(a) >= 0 && void items.splice(checked(at, items.length + 1), 0, a),
    prepend: (a) => void items.unshift(screened(a)),
    deleteAt: (at) => items.splice(checked(at, items.length), 1)[0],
    shift: () => items.shift(),
    pop: () => items.pop(),
  };
  return model;
}

/** Each operation on a plain array of pairs. */
function mapModel(Kind) {
  const pairs = [];
  const find = (key) => pairs.find((pair) => equals(pair[0], key));
  const model = {
    contents: () => (Kind === TreeMap ? pairs.toSorted(([a], [b]) => compare(a, b)) : pairs),
    has: (key) => find(key) !== undefined,
    get: (key) => find(key)?.[1],
    addIf: (key, value) => !find(screened(key)) && pairs.push([key, value]) > 0,
    set: (key, value) => void (model.addIf(key, value) || find(key).splice(1, 1, value)),
    delete: (key) => model.has(key) && pairs.splice(pairs.indexOf(find(key)), 1).length > 0,
    clear: () => void pairs.splice(0),
  };
  return model;
}

const element = fc.nat(99);
const index = fc.integer({ min: -1, max: 20 });
const call = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(" ")), ...args);
const collectionCalls = [
  call("add addIf has count delete deleteAll allows", element),
  call("addAll", fc.array(element, { maxLength: 6 })),
];
const seqCalls = [
  call("prepend indexOf", element),
  call("get deleteAt", index),
  call("set insert", index, element),
  call("shift pop"),
];

function outcome(subject, [name, ...args]) {
  try {
    const result = subject[name](...args);
    return result === subject ? undefined : result;
  } catch (error) {
    return error.name;
  }
}

test.each([...COLLECTIONS, ...MAPS].map((Kind) => [Kind.name, Kind]))("%s acts like its model", (_, Kind) => {
  const calls = MAPS.includes(Kind)
    ? [call("set addIf", element, element), call("has get delete", element)]
    : [...collectionCalls, ...(SEQS.includes(Kind) ? seqCalls : [])];
  const step = fc.oneof({ arbitrary: fc.oneof(...calls), weight: 50 }, call("clear"));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
      const subject = new Kind({ equals, compare, hash, screener });
      const model = MAPS.includes(Kind) ? mapModel(Kind) : collectionModel(Kind);
      for (const each of steps) {
        const expected = [outcome(model, each), model.contents(), model.contents().length];
        expect([outcome(subject, each), [...subject], subject.size]).toEqual(expected);
      }
    }),
    { seed: 7, numRuns: 60 },
  );
});

describe.each(COLLECTIONS.map((Kind) => [Kind.name, Kind]))("an iterator of %s", (_, Kind) => {
  const changes = [["add", 4], ["addIf", 4], ["delete", 2], ["deleteAll", 2], ["clear"]];
  if (SEQS.includes(Kind)) changes.push(["set", 0, 9], ["insert", 1, 9], ["deleteAt", 1], ["shift"], ["pop"]);

  test.each(changes)("fails after %s", (name, ...args) => {
    const subject = new Kind().addAll([1, 2, 3]);
    const iterator = subject[Symbol.iterator]();
    subject[name](...args);
    expect(() => iterator.next()).toThrow(CollectionChangedError);
  });

  test("goes on after calls that change nothing", () => {
    const subject = new Kind().addAll([1, 2, 3]);
    const seen = Array.from(subject, (each) => [each, subject.addIf(1), subject.delete(9), subject.deleteAll(9)][0]);
    expect(seen).toEqual([1, 2, 3]);
  });
});

describe.each(MAPS.map((Kind) => [Kind.name, Kind]))("%s", (_, Kind) => {
  test.each([["set", "a", 5], ["addIf", "c", 3], ["delete", "b"], ["clear"]])(
    "iterators fail after %s",
    (name, ...args) => {
      const map = new Kind().set("a", 1).set("b", 2);
      const iterators = [map.keys(), map.values(), map.entries()];
      expect(iterators.map((iterator) => iterator.next().value)).toEqual(["a", 1, ["a", 1]]);
      map[name](...args);
      for (const iterator of iterators) expect(() => iterator.next()).toThrow(CollectionChangedError);
    },
  );

  test("screens values as well as keys", () => {
    const map = new Kind({ screener: (_, value) => value > 0 });
    expect([map.allows("a", 1), map.allows("a", 0)]).toEqual([true, false]);
    expect(() => map.set("a", 0)).toThrow(expect.objectContaining({ element: ["a", 0] }));
  });
});

test("an index must be a whole number", () => {
  expect(() => new ArraySeq().addAll("ab").get(0.5)).toThrow("0.5 is not a position in a sequence of 2");
});

test("trees order numbers, strings and dates by themselves, and refuse to guess for the rest", () => {
  expect([...new TreeBag().addAll([10, 9, 10, -1])]).toEqual([-1, 9, 10, 10]);
  expect([...new TreeBag().addAll([new Date(2), new Date(1)])]).toEqual([new Date(1), new Date(2)]);
  for (const pair of [
    [{}, {}],
    [1, "1"],
    [1, NaN],
  ])
    expect(() => new TreeBag().addAll(pair)).toThrow(/`compare`/);
});

test("a hash without its equals is refused", () => {
  expect(() => new HashSet({ hash })).toThrow("give both `hash` and `equals`, or neither");
});
