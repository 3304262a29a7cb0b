import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import os from "node:os";

const readPackage = (path: string) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

function firstLine(command: string, args: string[], env = process.env): string {
  try {
    return (
      execFileSync(command, args, { env, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] }).split("\n")[0] ?? ""
    );
  } catch {
    return "unknown";
  }
}

/** The machine and the versions, as a markdown list. `folder` is where the workloads kept their files. */
export async function describeMachine(folder: string, withChromium: boolean): Promise<string[]> {
  const peers = Object.entries(readPackage("../package.json").dependencies).map((peer) => peer.join(" "));
  const tools = [
    `StrataFS ${readPackage("../../../packages/core/package.json").version}`,
    `Node ${process.versions.node}`,
    `better-sqlite3 ${readPackage("../../../packages/adapter-sqlite/node_modules/better-sqlite3/package.json").version}`,
    firstLine("tar", ["--version"]),
  ];
  if (withChromium) {
    const { launchOptions } = await import("./browser/chromium.js");
    const { executablePath, env } = launchOptions();
    tools.push(firstLine(executablePath, ["--version"], env).trim());
  }
  const hardware = `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GiB`;
  const fileSystem = firstLine("findmnt", ["--noheadings", "--output=FSTYPE", `--target=${folder}`]);
  return [
    `- Machine: ${hardware}; ${os.type()} ${os.release()} on ${os.arch()}; files on ${fileSystem}.`,
    `- Versions: ${tools.join(", ")}.`,
    `- Peers: ${peers.join(", ")}.`,
  ];
}
