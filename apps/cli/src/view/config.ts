import { readFileSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { normalizePath } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { onHost, UsageError } from "../errors.js";
import { parseEncoding } from "../sources/encoding.js";
import { parseSource, splitMountPoint } from "../sources/source.js";
import { decodeConfig, lineAt, Mistake, pathIn } from "./config-text.js";
import type { MountSpec, Project } from "./project.js";

export const CONFIG_VERSION = 1;
const MAX_SIZE = 1024 * 1024;

type Config = Pick<Project, "mounts" | "caseSensitive">;
type Shape = Record<string, Node["type"]>;

const TOP: Shape = { version: "number", mounts: "array", caseSensitive: "boolean" };
const MOUNT: Shape = { source: "string", at: "string", writable: "boolean", name: "string", encoding: "string" };
const EXPECTED: Record<string, string> = {
  number: "a number, without quotes",
  array: "a list in [ ]",
  boolean: "true or false, without quotes",
  string: "text in double quotes",
};

/** Reads a `stratafs.json` as people save it. A mistake names its key and line. */
export async function readConfig(file: string): Promise<Config> {
  const shown = relative(".", file);
  const bytes = await onHost("read", shown, () => {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_SIZE) throw new Refusal("EINVAL", "it must be a file of at most 1 MiB");
    return readFileSync(file);
  });
  try {
    return new ConfigReader(decodeConfig(bytes), dirname(file)).read();
  } catch (error) {
    if (error instanceof Mistake) throw new Error(`${shown}, line ${error.line}: ${error.message}`);
    throw error instanceof RangeError ? new Error(`${shown}: it is nested too deeply`) : error;
  }
}

class ConfigReader {
  constructor(
    private readonly text: string,
    private readonly directory: string,
  ) {}

  read(): Config {
    const root = this.#parse();
    // The version goes first, since a newer one may have keys that this one does not know.
    const version = root.children?.find((property) => property.children?.[0]?.value === "version")?.children?.[1];
    if (version?.type === "number" && version.value !== CONFIG_VERSION) {
      const advice = version.value > CONFIG_VERSION ? ". Update stratafs" : "";
      this.#fail(version, `"version" is ${version.value}, but this stratafs reads version ${CONFIG_VERSION}${advice}`);
    }
    const { mounts, caseSensitive } = this.#fields(root, TOP, "");
    if (!mounts?.children?.length) this.#fail(mounts ?? root, '"mounts" must list at least one source');
    const names = new Set<string>();
    return {
      mounts: mounts.children.map((node, index) => this.#mount(node, `mounts[${index}]`, names)),
      caseSensitive: caseSensitive?.value ?? true,
    };
  }

  #parse(): Node {
    const errors: ParseError[] = [];
    const root = parseTree(this.text, errors, { allowTrailingComma: true });
    for (const { error, offset } of errors) {
      const name = printParseErrorCode(error);
      // These come of backslashes in paths, which `pathIn` reads.
      if (name === "InvalidEscapeCharacter" || name === "InvalidUnicode") continue;
      const words = name.replace(/\B[A-Z]/g, " $&").toLowerCase();
      const near = /^[^\r\n]{1,30}/.exec(this.text.slice(offset))?.[0];
      throw new Mistake(lineAt(this.text, offset), `not valid JSON: ${words} at ${near ? `'${near}'` : "the end"}`);
    }
    if (root?.type !== "object") throw new Mistake(1, 'it must be an object, such as { "mounts": ["base.zip"] }');
    return root;
  }

  #mount(node: Node, key: string, names: Set<string>): MountSpec {
    if (node.type !== "string" && node.type !== "object")
      this.#fail(node, `"${key}" must be a source, or an object with one`);
    const fields = node.type === "string" ? { source: node } : this.#fields(node, MOUNT, `${key}.`);
    const { source, at, writable, name, encoding }: Record<string, Node | undefined> = fields;
    if (!source) this.#fail(node, `"${key}.source" is missing`);
    if (name && (!/^(?!.*::)[^/]+$/.test(name.value) || names.has(name.value))) {
      this.#fail(name, `"${key}.name" must differ from the other names, and hold no "/" or "::"`);
    }
    names.add(name?.value);
    const place = at ? { source: this.#path(source), at: this.#path(at) } : splitMountPoint(this.#path(source));
    return {
      source: this.#checked(source, `${key}.source`, () => parseSource(place.source, this.directory)),
      at: normalizePath(place.at),
      writable: writable?.value ?? false,
      name: name?.value,
      encoding: encoding && this.#checked(encoding, `${key}.encoding`, () => parseEncoding(encoding.value)),
    };
  }

  /** An object's values by key, each of the type that `shape` asks for. A null counts as absent. */
  #fields(object: Node, shape: Shape, prefix: string): Record<string, Node | undefined> {
    const fields: Record<string, Node | undefined> = {};
    for (const property of object.children ?? []) {
      const [{ value: key }, value] = property.children as [Node, Node];
      const type = Object.hasOwn(shape, key) ? shape[key] : undefined;
      if (!type)
        this.#fail(property, `"${prefix}${key}" is not a known key. These are: ${Object.keys(shape).join(", ")}`);
      if (fields[key]) this.#fail(property, `"${prefix}${key}" is given twice`);
      if (value.type === "null") continue;
      if (value.type !== type) this.#fail(value, `"${prefix}${key}" must be ${EXPECTED[type]}`);
      fields[key] = value;
    }
    return fields;
  }

  #path({ offset, length }: Node): string {
    return pathIn(this.text.slice(offset, offset + length));
  }

  #checked<T>(node: Node, key: string, parse: () => T): T {
    try {
      return parse();
    } catch (error) {
      if (error instanceof UsageError) this.#fail(node, `"${key}": ${error.message}`);
      throw error;
    }
  }

  #fail(node: Node, message: string): never {
    throw new Mistake(lineAt(this.text, node.offset), message);
  }
}
