import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, test } from "vitest";
import { Project, scratch, snapshot } from "./project.js";

test("umoci unpacks an exported session to the folder that its steps made", async () => {
  const project = new Project();
  const session = await project.session();
  await session.step({ key: "sources" }, () => {
    project.write({ "src/é": "E", "gone/f": "", "swap/f": "", "dist/old": "", [`${"long/".repeat(40)}f`]: "L" });
  });
  await session.step({ key: "changes" }, () => {
    for (const path of ["gone", "swap"]) fs.rmSync(project.at(path), { recursive: true });
    fs.symlinkSync("src", project.at("swap"));
    fs.chmodSync(project.at("src/é"), 0o750);
    fs.mkdirSync(project.at("empty"), 0o700);
  });
  await session.step({ key: "build", outputs: ["dist"] }, () =>
    fs.renameSync(project.at("dist/old"), project.at("dist/new")),
  );
  const [image, bundle] = [scratch(), join(scratch(), "bundle")];
  await session.exportImage(new LocalAdapter({ root: image }), { tag: "v1" });
  execFileSync("umoci", ["unpack", "--rootless", "--image", `${image}:v1`, bundle]);
  expect(snapshot(join(bundle, "rootfs"))).toEqual(project.tree());
});
