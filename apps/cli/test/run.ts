import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, vi } from "vitest";

// A test starts up to twenty processes, which is slow on a busy machine.
vi.setConfig({ testTimeout: 240_000 });

export const BIN = fileURLToPath(new URL("../bin/stratafs.js", import.meta.url));
export const EXAMPLE = fileURLToPath(new URL("../example", import.meta.url));

/** A temporary folder in which the command is run. A line is split at spaces. */
export class Folder {
  readonly path = realpathSync(mkdtempSync(join(tmpdir(), "cli-")));
  /** Nothing is inherited, so that no test can reach the user's cache or bucket. */
  env = { PATH: process.env.PATH, HOME: this.path, TZ: "UTC" };
  /** A command that runs the command, such as `setpriv`. */
  wrapper: string[] = [];

  constructor(files = {}) {
    onTestFinished(() => rmSync(this.path, { recursive: true, force: true }));
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  static example(): Folder {
    const folder = new Folder();
    cpSync(EXAMPLE, folder.path, { recursive: true });
    return folder;
  }

  at(path: string): string {
    return join(this.path, path);
  }

  write(path: string, content): void {
    mkdirSync(dirname(this.at(path)), { recursive: true });
    writeFileSync(this.at(path), content);
  }

  read(path: string): string {
    return readFileSync(this.at(path), "utf8");
  }

  /** The paths of the files beneath a folder. */
  files(path = "."): string[] {
    const entries = readdirSync(this.at(path), { recursive: true, withFileTypes: true });
    const files = entries.filter((entry) => !entry.isDirectory());
    return files.map((entry) => relative(this.at(path), join(entry.parentPath, entry.name))).sort();
  }

  run(line: string | string[], options = {}) {
    const [program, ...args] = this.#command(line);
    const settings = { cwd: this.path, env: this.env, input: "", maxBuffer: 2 ** 26, ...options };
    const { status, stdout, stderr } = spawnSync(program, args, settings);
    return { status, stdout: String(stdout ?? ""), stderr: String(stderr) };
  }

  /** Starts the command, and leaves this process free to serve or signal it. */
  start(line: string | string[]) {
    const [program, ...args] = this.#command(line);
    const child = spawn(program, args, { cwd: this.path, env: this.env });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].on("data", (chunk) => Object.assign(output, { [name]: output[name] + chunk }));
    return { child, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
  }

  /** The output of a command that must succeed and not complain. */
  ok(line: string | string[], input = ""): string {
    const { status, stdout, stderr } = this.run(line, { input });
    expect({ line, status, stderr }).toEqual({ line, status: 0, stderr: "" });
    return stdout;
  }

  json(line: string) {
    return JSON.parse(this.ok(`${line} --json`));
  }

  /** The message of a command that must fail with this status and one line. */
  fails(line: string | string[], expected = 1, options = {}): string {
    const { status, stderr } = this.run(line, options);
    expect({ line, status, stderr }).toEqual({
      line,
      status: expected,
      stderr: expect.stringMatching(/^stratafs: .+\n$/),
    });
    return stderr.slice("stratafs: ".length, -1);
  }

  #command(line: string | string[]): string[] {
    return [...this.wrapper, process.execPath, BIN, ...(Array.isArray(line) ? line : line.split(" "))];
  }
}

export const lines = (...all: string[]) => all.map((line) => `${line}\n`).join("");
