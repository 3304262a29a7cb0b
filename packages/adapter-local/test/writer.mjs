// Another process, or thread, at work on a folder: `writer.mjs ROOT hold` or `writer.mjs ROOT NAME COUNT`.
import fs from "node:fs";
import { parentPort } from "node:worker_threads";
import { LocalAdapter } from "@stratafs/adapter-local";

const [root, name, count] = process.argv.slice(2);
const disk = new LocalAdapter({ root });

if (name === "hold") {
  // Stops in the middle of its commit, with /a moved and /b not yet replaced, until it is told to go on.
  const channel = parentPort ?? process;
  const { rename } = fs;
  fs.rename = (from, to, done) => {
    if (to !== `${root}/b`) return rename(from, to, done);
    channel.once("message", () => rename(from, to, done));
    (channel.postMessage ?? channel.send).call(channel, "holding");
  };
  await disk.transaction(async (inside) => {
    await inside.writeFile("/b", "new");
    await inside.rename("/a", "/moved");
    await inside.writeFile("/made", "new");
  });
  process.disconnect?.();
} else {
  // Adds one to a counter and leaves a mark, both or neither.
  for (let done = 0; done < Number(count); ) {
    try {
      await disk.transaction(async (inside) => {
        const file = await inside.open("/counter", "a");
        await file.write(0, new Uint8Array(1));
        await file.close();
        await inside.writeFile(`/${name}${done}`, "");
      });
      done++;
    } catch (error) {
      if (error.code !== "ESTALE") throw error;
    }
  }
}
