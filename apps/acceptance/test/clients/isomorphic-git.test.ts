import { execFileSync } from "node:child_process";
import { createLayer } from "@stratafs/core";
import { createNodeFs } from "@stratafs/node-fs";
import git from "isomorphic-git";
import { expect, test } from "vitest";
import { makeProject, readProject } from "./project.js";

test("isomorphic-git inits, commits, branches and checks out in a layer, and real git finds the result clean", async () => {
  const root = makeProject({ "README.md": "# App\n", "src/main.js": "start();\n" });
  const before = readProject(root);
  await using layer = createLayer({ root });
  const fs = createNodeFs(layer);
  const repo = { fs, dir: "/" };
  const commitAll = async (message: string) => {
    await git.add({ ...repo, filepath: "." });
    await git.commit({ ...repo, message, author: { name: "Test", email: "test@example.com" } });
  };

  await git.init({ ...repo, defaultBranch: "main" });
  await commitAll("Start");
  await git.branch({ ...repo, ref: "feature", checkout: true });
  await fs.promises.writeFile("/src/main.js", "start({ fast: true });\n");
  await fs.promises.mkdir("/bin");
  await fs.promises.writeFile("/bin/run", "#!/bin/sh\n", { mode: 0o755 });
  await fs.promises.symlink("../src/main.js", "/bin/main.js");
  await commitAll("Go faster");
  await git.checkout({ ...repo, ref: "main" });
  expect(fs.readdirSync("/bin")).toEqual([]);
  expect(fs.readFileSync("/src/main.js", "utf8")).toBe("start();\n");
  await git.checkout({ ...repo, ref: "feature" });
  expect(readProject(root)).toEqual(before);

  await layer.apply({ transaction: true });

  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const realGit = (...args: string[]) => execFileSync("git", args, { cwd: root, env, encoding: "utf8" });
  expect(realGit("fsck", "--strict", "--full")).toBe("");
  expect(realGit("-c", "core.fileMode=true", "status", "--porcelain", "--branch")).toBe("## feature\n");
  expect(realGit("log", "--format=%s")).toBe("Go faster\nStart\n");
  expect(realGit("ls-tree", "HEAD:bin").match(/^\d+/gm)).toEqual(["120000", "100755"]);
  expect(readProject(root)["src/main.js"]).toBe("start({ fast: true });\n");
});
