import { disconnected, Failure } from "./failures.js";

/** One request and its reply, given up if the server stays silent. Time that a slow reader takes does not count. */
export class Exchange {
  readonly #abort = new AbortController();
  #body: ReadableStreamDefaultReader<Uint8Array> | undefined;

  constructor(private readonly timeout: number) {}

  /** `allowance` is how many more milliseconds the reply may take to begin. */
  async send(url: URL, init: RequestInit, allowance: number): Promise<Response> {
    const request = fetch(url, { ...init, redirect: "manual", signal: this.#abort.signal });
    const response = await this.#within(this.timeout + allowance, request);
    this.#body = response.body?.getReader();
    return response;
  }

  /** The body's next piece, or `undefined` at its end. */
  async next(): Promise<Uint8Array | undefined> {
    return this.#body && (await this.#within(this.timeout, this.#body.read())).value;
  }

  /** The body as text. A reply to a listing is at most a few megabytes, so anything far longer is cut off. */
  async text(): Promise<string> {
    const decoder = new TextDecoder();
    let text = "";
    for (let piece = await this.next(); piece; piece = await this.next()) {
      text += decoder.decode(piece, { stream: true });
      if (text.length > 2 ** 24) break;
    }
    this.end();
    return text;
  }

  /** Drops whatever of the body has not been read. */
  end(): void {
    this.#body?.cancel().catch(() => {});
  }

  async #within<T>(milliseconds: number, step: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.#abort.abort(), milliseconds);
    try {
      return await step;
    } catch (error) {
      if (!this.#abort.signal.aborted) throw disconnected(error);
      throw new Failure("ETIMEDOUT", `the server was silent for ${Math.round(milliseconds)} ms`, true);
    } finally {
      clearTimeout(timer);
    }
  }
}
