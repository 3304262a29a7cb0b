import type { Store } from "@stratafs/engine";
import type { Connection } from "./connection.js";
import { Files } from "./files.js";
import type { Settings } from "./format.js";
import type { Node } from "./nodes.js";
import { type Pause, yielding } from "./patience.js";

/** The store of a database: its files, with every call in a transaction. */
export function createStore(connection: Connection, settings: Settings): Store<Node> {
  const files = new Files(connection, settings);
  const { caseSensitive } = settings;
  const primitives: Store<Node> = {
    capabilities: { permissions: true, symlinks: true, caseSensitive, ranges: true, exactVersions: true },
    lookup: (path) => files.tree.find(path),
    list: (_path, directory) => files.tree.list(directory.id),
    read: (_path, file, start, end) => files.content.read(file, start, end),
    readPlain: (path) => files.tree.readSmall(path),
    walk: (path, directory) => files.tree.walk(path, directory),
    put: (path, entry, existing) => files.put(path, entry, existing),
    remove: (path, node) => files.remove(path, node),
    removeTree: (path, directory) => files.removeTree(path, directory),
    move: (from, to, node, replaced) => files.move(from, to, node, replaced),
    setMetadata: (_path, node, metadata) => files.describe(node, metadata),
    open: (path, existing, mode, fresh) => files.open(path, existing, mode, fresh),
  };

  const enclosed: Store<Node> = {
    ...primitives,
    isolate: (_writes, call) => connection.include(() => call(primitives)),
    transaction: (work) => connection.savepoint(() => work(enclosed)),
    get sync() {
      return enclosed;
    },
  };

  const watchable: Store<Node> = {
    ...primitives,
    watch: (path, _recursive, report) => connection.watch(() => report({ type: "rescan", path })),
  };
  const waiting = (pause: Pause): Store<Node> => ({
    ...watchable,
    isolate: (writes, call) => connection.isolate(writes, () => call(watchable), pause),
  });

  return {
    ...waiting(yielding),
    sync: waiting(connection.block),
    transaction: (work) => connection.transaction(() => work(enclosed)),
    flush: () => connection.flush(),
    close: () => connection.close(),
  };
}
