import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { SEQUENCES } from "./compare.js";
import { USER_SUBJECTS } from "./subjects.js";

// Root passes every permission check, and a process cannot take back the privileges that it drops.
const here = fileURLToPath(new URL(".", import.meta.url));
const { outputFiles } = await build({
  entryPoints: [`${here}as-user.ts`],
  bundle: true,
  external: ["@stratafs/*"],
  platform: "node",
  format: "esm",
  write: false,
});

for (const name of Object.keys(USER_SUBJECTS)) {
  test(`${name} enforces modes as Linux does for an ordinary user`, {
    timeout: 60_000 + SEQUENCES * 1000,
  }, async () => {
    const running = promisify(execFile)(process.execPath, ["--input-type=module", "-", name], { cwd: here });
    running.child.stdin.end(outputFiles[0].text);
    const totals = JSON.parse((await running).stdout);
    if (process.env.STRATAFS_SEQUENCES) console.log(name, JSON.stringify(totals));
    expect(totals.uid).not.toBe(0);
    expect(totals.sequences).toBe(SEQUENCES);
  });
}
