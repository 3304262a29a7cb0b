import { type FsAdapter, FsError } from "@stratafs/contract";

/** Outside Node there is no disk to fall back on. */
export function defaultAdapter(path = "/"): FsAdapter {
  const reason =
    "there is no disk here. Pass an adapter, such as createLayer({ adapter: new IndexedDbAdapter({ name }) })";
  throw new FsError("EINVAL", { path, syscall: "createLayer", action: "make a layer over", reason });
}
