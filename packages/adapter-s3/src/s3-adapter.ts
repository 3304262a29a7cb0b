import { Adapter, toFsError } from "@stratafs/engine";
import { Client } from "./client.js";
import { type S3AdapterOptions, toSettings } from "./options.js";
import { S3Store } from "./store.js";

/** A bucket of an S3-compatible service, or a prefix in one. Keys are plain paths, so other tools see the same files. */
export class S3Adapter extends Adapter {
  /** Sends nothing. Throws an `FsError` if an option is wrong. */
  constructor(options: S3AdapterOptions) {
    let client: Client;
    try {
      client = new Client(toSettings(options ?? {}), options.credentials);
    } catch (error) {
      throw toFsError(error, { path: String(options?.bucket), syscall: "open", action: "use the bucket" });
    }
    super(new S3Store(client), { readOnly: options.readOnly });
  }
}
