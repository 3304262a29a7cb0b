import { equal } from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { checkContents, type Tree, tree } from "./files.js";
import { input } from "./scratch.js";

export function writeToDisk(root: string, { directories, files }: Tree): void {
  for (const path of directories) mkdirSync(root + path, { recursive: true });
  for (const { path, bytes } of files) writeFileSync(root + path, bytes);
}

/** A real folder of 1 KiB files, which nobody may change. */
export async function folderOf(count: number): Promise<Tree & { root: string }> {
  const content = tree(count);
  return { ...content, root: await input(`folder-${count}`, (root) => writeToDisk(root, content)) };
}

/** Throws unless a real folder holds the tree and nothing else. */
export function checkFolder(root: string, { directories, files }: Tree): void {
  equal(readdirSync(root, { recursive: true }).length, directories.length + files.length);
  const results = files.map(({ path }) => readFileSync(root + path));
  checkContents(results, files);
}
