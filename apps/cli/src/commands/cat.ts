import { write } from "../terminal/output.js";
import { type Context, openView } from "../view/view.js";

/** Up to this size, reading a file whole is quicker than loading Node's web streams. */
const WHOLE_SIZE = 1024 * 1024;

export async function cat(context: Context, paths: string[]): Promise<void> {
  const { fs } = await openView(context);
  for (const path of paths) {
    if ((await fs.stat(path)).size <= WHOLE_SIZE) await write(await fs.readFile(path));
    else for await (const chunk of fs.createReadStream(path)) await write(chunk);
  }
}
