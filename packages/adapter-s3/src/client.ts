import { AwsV4Signer } from "aws4fetch";
import { type CredentialSource, Keyring, redact, type S3Credentials } from "./credentials.js";
import { Exchange } from "./exchange.js";
import { Failure, failureOf, garbled } from "./failures.js";
import { encode, encodeKey } from "./keys.js";
import type { Settings } from "./options.js";
import { Slots } from "./slots.js";
import { elements, text } from "./xml.js";

/** A request for an object, or with no key for the bucket. */
export interface S3Request {
  method: "GET" | "HEAD" | "PUT" | "POST" | "DELETE";
  key?: string;
  query?: Record<string, string | undefined>;
  headers?: Record<string, string | undefined>;
  body?: Uint8Array;
  /** How many bytes the server must copy before it can answer. */
  copies?: number;
}

/** A reply whose body has yet to be read. */
export interface Reply {
  response: Response;
  exchange: Exchange;
}

const MOST_IN_FLIGHT = 64;
const FIRST_BACKOFF = 100;
const LONGEST_BACKOFF = 20_000;
/** The slowest that an upload and a copy are expected to be, in bytes a millisecond. `fetch` shows no progress. */
const SLOWEST = { upload: 32, copy: 10_000 };

/** Signs and sends requests to one bucket. */
export class Client {
  readonly #keyring: Keyring | undefined;
  readonly #signingKeys = new Map<string, ArrayBuffer>();
  readonly #slots = new Slots(MOST_IN_FLIGHT);

  constructor(
    readonly settings: Settings,
    credentials: CredentialSource | undefined,
  ) {
    this.#keyring = credentials === undefined ? undefined : new Keyring(credentials);
  }

  /** Makes a request until it succeeds. Its reply's body means nothing. A HEAD may answer 404. */
  call(request: S3Request): Promise<Response> {
    return this.#persist(async () => {
      const { response, exchange } = await this.attempt(request);
      await exchange.text();
      return response;
    });
  }

  /** Makes a request until it succeeds, and gives what is inside its reply's `root` element. */
  document(request: S3Request, root: string): Promise<string> {
    return this.#persist(async () => {
      const { exchange } = await this.attempt(request);
      const body = await exchange.text();
      const [content] = elements(body, root);
      if (content !== undefined) return content;
      if (new RegExp(`<${root}(\\s[^<>]*)?/>`).test(body)) return "";
      // A copy, or the end of a multipart upload, sends its status before it knows the outcome.
      if (text(body, "Code")) throw this.#failure(200, body, await this.#keyring?.get());
      throw garbled(`has no complete ${root}`);
    });
  }

  /** Makes a request once. The caller must read the reply's body or end its exchange. */
  attempt(request: S3Request): Promise<Reply> {
    return this.#slots.use(async () => {
      const { method, body, copies = 0 } = request;
      const credentials = await this.#keyring?.get();
      const url = this.#url(request);
      const headers = await this.#sign(url, request, credentials);
      // Or a gateway might compress the reply, whose length and ranges would then not be the object's.
      headers.set("accept-encoding", "identity");
      const exchange = new Exchange(this.settings.timeout);
      const allowance = (body?.length ?? 0) / SLOWEST.upload + copies / SLOWEST.copy;
      const response = await exchange.send(url, { method, headers, body: body as BodyInit | undefined }, allowance);
      if (response.ok || (method === "HEAD" && response.status === 404)) return { response, exchange };
      throw this.#failure(response.status, await exchange.text(), credentials);
    });
  }

  /** Waits before another attempt, given how many have failed in a row. Throws the error if there is to be none. */
  async backOff(error: unknown, failures: number): Promise<void> {
    if (!(error instanceof Failure && error.passing) || failures > this.settings.retries) throw error;
    // At random, so that machines that were throttled together do not come back together.
    const delay = Math.min(FIRST_BACKOFF * 2 ** (failures - 1), LONGEST_BACKOFF) * (0.5 + Math.random() / 2);
    await new Promise((resolve) => setTimeout(resolve, delay));
  }

  async #persist<T>(attempt: () => Promise<T>): Promise<T> {
    for (let failures = 1; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        await this.backOff(error, failures);
      }
    }
  }

  #url({ key, query }: S3Request): URL {
    const pairs = present(query).map(([name, value]) => `${name}=${encode(value)}`);
    const path = key === undefined ? "" : `/${encodeKey(key)}`;
    return new URL(this.settings.url + path + (pairs.length > 0 ? `?${pairs.join("&")}` : ""));
  }

  async #sign(url: URL, request: S3Request, credentials: S3Credentials | undefined): Promise<Headers> {
    const headers = new Headers(present(request.headers));
    if (!credentials) return headers;
    // With the body's hash signed, the server refuses bytes that were damaged on the way.
    const hash = new Uint8Array(
      await crypto.subtle.digest("SHA-256", (request.body ?? new Uint8Array()) as BufferSource),
    );
    headers.set("x-amz-content-sha256", Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join(""));
    // There is a signing key for each day and secret.
    if (this.#signingKeys.size > 8) this.#signingKeys.clear();
    const { region } = this.settings;
    const scope = { service: "s3", region, cache: this.#signingKeys };
    return (await new AwsV4Signer({ ...credentials, ...scope, method: request.method, url: url.href, headers }).sign())
      .headers;
  }

  /** Only an error's code and message are kept: the rest of its body can quote the signed request. */
  #failure(status: number, body: string, credentials: S3Credentials | undefined): Failure {
    const [s3Code, message] = ["Code", "Message"].map(
      (name) => redact(text(body, name) ?? "", credentials) || undefined,
    );
    const failure = failureOf(status, s3Code, message);
    const renewed = s3Code === "ExpiredToken" && this.#keyring?.renew(credentials);
    return renewed ? new Failure(failure.code, failure.reason as string, true) : failure;
  }
}

function present(fields: Record<string, string | undefined> = {}): [string, string][] {
  return Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined);
}
