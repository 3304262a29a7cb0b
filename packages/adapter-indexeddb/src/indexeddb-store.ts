import type { WatchEvent } from "@stratafs/contract";
import type { Store } from "@stratafs/engine";
import { CommitQueue } from "./commit-queue.js";
import { Connection } from "./connection.js";
import { CAPABILITIES, type EntryRecord } from "./records.js";
import { transaction } from "./transaction.js";

/** A commit with more events than this reaches other tabs as one `rescan`. */
const MOST_EVENTS = 1000;

/** The store over one database. `markOpen` notes the adapter's open files, and returns how to go back to that. */
export function indexedDbStore(name: string, markOpen: () => () => void): Store<EntryRecord> {
  let opened: BroadcastChannel | undefined;
  // A channel does not hear itself, so watchers get only the changes of others from it.
  const channel = () => (opened ??= new BroadcastChannel(`stratafs:${name}`));
  const connection = new Connection(name);
  const queue = new CommitQueue(connection, markOpen, (events) =>
    channel().postMessage(events.length > MOST_EVENTS ? [{ type: "rescan", path: "/" }] : events),
  );
  const watch: Store["watch"] = (_path, _recursive, report) => {
    const listener = ({ data }: MessageEvent<WatchEvent[]>) => data.forEach(report);
    channel().addEventListener("message", listener);
    return () => channel().removeEventListener("message", listener);
  };

  return {
    capabilities: CAPABILITIES,
    overlap: "all",
    isolate: (writes, call) => queue.add(writes, (tree) => call(Object.assign(tree, { watch }))),
    lookup: (...args) => queue.add(false, (tree) => tree.lookup(...args)),
    list: (...args) => queue.add(false, (tree) => tree.list(...args)),
    read: (...args) => queue.add(false, (tree) => tree.read(...args)),
    put: (...args) => queue.add(true, (tree) => tree.put(...args)),
    transaction: (work) => transaction(connection, queue, work),
    watch,
    close() {
      opened?.close();
      connection.close();
    },
  };
}
