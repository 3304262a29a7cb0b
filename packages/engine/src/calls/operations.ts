import type { Context } from "../rules/context.js";
import * as creating from "../rules/creating.js";
import * as handles from "../rules/handles.js";
import * as metadata from "../rules/metadata.js";
import * as reading from "../rules/reading.js";
import * as removing from "../rules/removing.js";
import { type Answer, run, type Task } from "../task.js";
import { watch } from "./watchers.js";

/** A rule, with what the engine must know to order it and to word its errors. */
export interface Operation {
  /** The subject is a path or an open file. */
  rule(fs: Context, subject: unknown, a: unknown, b: unknown): Answer<unknown>;
  writes: boolean;
  syscall: string;
  action: string;
}

type Rule<Result> = (fs: Context, subject: never, a: never, b: never) => Result;

const task =
  (rule: Rule<Task<unknown>>): Rule<unknown> =>
  (fs, subject, a, b) =>
    run(rule(fs, subject, a, b));

const operation =
  (writes: boolean) =>
  (rule: Rule<unknown>, syscall: string, action = syscall) =>
    ({ rule, writes, syscall, action }) as Operation;

const reads = operation(false);
const writes = operation(true);

/** The methods that take a path and answer with their rule's result. */
export const PATH_OPERATIONS = {
  readFile: reads(reading.readFile, "open", "read"),
  readPlain: reads(reading.readPlain, "open", "read"),
  readdir: reads(task(reading.readdir), "scandir", "list"),
  walk: reads(task(reading.walk), "scandir", "list"),
  stat: reads(reading.stat, "stat"),
  lstat: reads(reading.lstat, "lstat", "stat"),
  lookup: reads(reading.lookup, "lstat", "stat"),
  exists: reads(task(reading.exists), "access"),
  checkPermission: reads(task(reading.checkPermission), "access"),
  readlink: reads(reading.readlink, "readlink", "read the link"),
  realpath: reads(reading.realpath, "realpath", "resolve"),
  watch: reads(task(watch), "watch"),
  writeFile: writes(creating.writeFile, "open", "write"),
  mkdir: writes(task(creating.mkdir), "mkdir", "make the directory"),
  symlink: writes(task(creating.symlink), "symlink", "make the link"),
  rm: writes(task(removing.rm), "rm", "remove"),
  rmdir: writes(task(removing.rmdir), "rmdir", "remove"),
  rename: writes(task(removing.rename), "rename"),
  chmod: writes(task(metadata.chmod), "chmod"),
  chown: writes(task(metadata.chown), "chown"),
  lchown: writes(task(metadata.lchown), "lchown"),
  utimes: writes(task(metadata.utimes), "utime", "set the times of"),
};

export const CANONICAL = reads(task(reading.canonical), "lstat", "find");
export const OPEN_TO_READ = reads(task(handles.open), "open");
export const OPEN_TO_WRITE = writes(task(handles.open), "open");
export const OPEN_READ_STREAM = reads(task(handles.openReading), "open", "read");
export const OPEN_WRITE_STREAM = writes(task(handles.openWriting), "open", "write");
export const READ_PARTS = reads(handles.readParts, "read");

/** The methods of a handle. */
export const FILE_OPERATIONS = {
  read: reads(handles.read, "read"),
  write: writes(handles.write, "write"),
  truncate: writes(handles.truncate, "ftruncate", "truncate"),
  stat: reads(handles.stat, "fstat", "stat"),
  sync: reads(handles.sync, "fsync", "sync"),
  close: reads(handles.close, "close"),
};
