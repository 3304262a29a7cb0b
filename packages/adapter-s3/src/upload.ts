import type { Client } from "./client.js";
import { Multipart } from "./multipart.js";

const PARTS_IN_FLIGHT = 4;

/** Makes an object from bytes as they come: by one PUT if they fit in a part, and otherwise part by part. */
export class Upload implements UnderlyingSink<Uint8Array> {
  #held = new Uint8Array();
  #length = 0;
  #multipart: Multipart | undefined;
  readonly #sending: Promise<void>[] = [];

  constructor(
    private readonly client: Client,
    private readonly key: string,
  ) {}

  write(bytes: Uint8Array): Promise<void> {
    const { partSize } = this.client.settings;
    return this.#orAbort(async () => {
      for (let done = 0; done < bytes.length; ) {
        if (this.#length === partSize) await this.#sendPart();
        const piece = bytes.subarray(done, done + partSize - this.#length);
        this.#hold(piece);
        done += piece.length;
      }
    });
  }

  close(): Promise<void> {
    return this.#orAbort(async () => {
      if (!this.#multipart) {
        await this.client.call({ method: "PUT", key: this.key, body: this.#take() });
        return;
      }
      await this.#sendPart();
      await Promise.all(this.#sending);
      await this.#multipart.complete();
    });
  }

  async abort(): Promise<void> {
    const multipart = this.#multipart;
    this.#multipart = undefined;
    // A part that arrived after the abort would be kept, and billed.
    await Promise.allSettled(this.#sending);
    await multipart?.abort();
  }

  #hold(piece: Uint8Array): void {
    const { partSize } = this.client.settings;
    const length = this.#length + piece.length;
    if (length > this.#held.length) {
      const grown = new Uint8Array(this.#multipart ? partSize : Math.min(partSize, length + this.#length));
      grown.set(this.#held);
      this.#held = grown;
    }
    this.#held.set(piece, this.#length);
    this.#length = length;
  }

  #take(): Uint8Array {
    const bytes = this.#held.subarray(0, this.#length);
    this.#held = new Uint8Array();
    this.#length = 0;
    return bytes;
  }

  async #sendPart(): Promise<void> {
    this.#multipart ??= await Multipart.start(this.client, this.key);
    if (this.#sending.length === PARTS_IN_FLIGHT) await this.#sending.shift();
    const sent = this.#multipart.send(this.#take());
    // Its failure is reported when its turn comes to be awaited.
    sent.catch(() => {});
    this.#sending.push(sent);
  }

  async #orAbort(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      await this.abort();
      throw error;
    }
  }
}
