import type { Layer } from "@stratafs/core";
import type { Adapter } from "@stratafs/engine";
import { Stack } from "@stratafs/stack";
import { onHost } from "../errors.js";
import type { Sources } from "../sources/open.js";
import { nameOf } from "../sources/source.js";
import { type Flags, findProject, type MountSpec, type Project } from "./project.js";
import { openStage } from "./stage.js";

/** How a path starts that addresses one mount, as `base.zip::maps` does. */
export const MOUNT_PREFIX = /^[^/]+?::/;

/** What a command is given: the flags, and somewhere to open sources that are closed when it ends. */
export interface Context {
  flags: Flags;
  sources: Sources;
}

/** The tree that a command works on. */
export interface View {
  /** The mounts, with the staged changes over them. */
  fs: Adapter;
  stack: Stack;
  /** Absent if nothing was ever staged. */
  layer: Layer | undefined;
  /** What was asked for, by the name of the mount. */
  specs: Map<string, MountSpec>;
}

/** Mounts the project's sources, and puts its stage over them. `staging` makes the stage if there is none. */
export async function openView(context: Context, { staging = false, without = [] as string[] } = {}): Promise<View> {
  const project = await findProject(context.flags);
  const { stack, specs } = await mountAll(context, project, without);
  const stage = await openStage(project, staging);
  if (!stage) return { fs: stack, stack, layer: undefined, specs };
  const { createLayer } = await import("@stratafs/core");
  const layer = createLayer({ adapter: stack, stage: context.sources.own(stage) });
  await layer.ready;
  return { fs: context.sources.own(layer), stack, layer, specs };
}

/** Opens and mounts each source. */
export async function mountAll({ flags, sources }: Context, project: Project, without: string[] = []) {
  const stack = new Stack({ caseSensitive: project.caseSensitive });
  const specs = new Map<string, MountSpec>();
  const taken = new Set(project.mounts.map(({ name }) => name));
  for (const spec of project.mounts) {
    const { source, at, writable, encoding = flags.encoding } = spec;
    let name = spec.name ?? nameOf(source);
    for (let number = 2; !spec.name && taken.has(name); number++) name = `${nameOf(source)}-${number}`;
    taken.add(name);
    specs.set(name, spec);
    await onHost("mount", source.text, async () => {
      await stack.mount(await sources.open(source, { writable, encoding, without }), { name, at });
    });
  }
  return { stack, specs };
}
