// The main job, as a user would write it. `upper` is the writable mount.
import { ZipAdapter } from "@stratafs/adapter-zip";
import { formatPatch } from "@stratafs/convert";
import { type ChangeEntry, createLayer, type FsAdapter } from "@stratafs/core";
import { Stack } from "@stratafs/stack";

export async function mainJob(upper: FsAdapter): Promise<string> {
  await using zip = await ZipAdapter.create();
  await zip.writeFile("/title.txt", "base\n");
  await using stack = new Stack();
  await stack.mount(await ZipAdapter.open(await zip.toBytes()), { name: "base" });
  await stack.mount(upper, { name: "user" });

  await using layer = createLayer({ adapter: stack });
  await layer.writeFile("/title.txt", "edited\n");
  const changes: ChangeEntry[] = layer.getChanges();
  const patch = await new Response(formatPatch(changes, stack, layer)).text();
  const { applied } = await layer.apply({ transaction: true });
  const text = new TextDecoder().decode(await upper.readFile("/title.txt"));
  return `${applied} ${(await stack.which("/title.txt"))?.mount} ${text.trim()} ${patch.includes("-base\n+edited")}`;
}
