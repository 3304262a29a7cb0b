import { Refusal } from "@stratafs/engine";

/** What signs requests. The AWS SDK's credential providers give this shape. */
export interface S3Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string | undefined;
  /** A provider is asked again shortly before this time. */
  expiration?: Date | undefined;
}

export type CredentialSource = S3Credentials | (() => S3Credentials | Promise<S3Credentials>);

const RENEW_EARLY = 60_000;

/** Asks a provider as seldom as it can, and keeps what it gave out of messages. */
export class Keyring {
  readonly #source: CredentialSource;
  #current: S3Credentials | undefined;
  #asking: Promise<S3Credentials> | undefined;

  constructor(source: CredentialSource) {
    this.#source = typeof source === "function" ? source : validate(source);
  }

  async get(): Promise<S3Credentials> {
    const current = this.#current;
    if (current && !(Number(current.expiration) - RENEW_EARLY < Date.now())) return current;
    this.#asking ??= this.#ask().finally(() => {
      this.#asking = undefined;
    });
    this.#current = await this.#asking;
    return this.#current;
  }

  /** Drops credentials that the server says have expired. Returns whether others can be had. */
  renew(expired: S3Credentials | undefined): boolean {
    if (this.#current === expired) this.#current = undefined;
    return typeof this.#source === "function";
  }

  async #ask(): Promise<S3Credentials> {
    const source = this.#source;
    if (typeof source !== "function") return source;
    let credentials: S3Credentials;
    try {
      credentials = await source();
    } catch (error) {
      throw new Refusal("EACCES", "the credentials provider failed", error);
    }
    return validate(credentials);
  }
}

/** A server's words without the credentials that they may quote. */
export function redact(message: string, credentials: S3Credentials | undefined): string {
  const secrets = [credentials?.sessionToken, credentials?.secretAccessKey, credentials?.accessKeyId];
  return secrets.reduce<string>((text, secret) => (secret ? text.replaceAll(secret, "[hidden]") : text), message);
}

/** `fetch` would refuse a bad value too, but would quote it. */
function validate(credentials: S3Credentials): S3Credentials {
  const field = (name: "accessKeyId" | "secretAccessKey" | "sessionToken") => {
    const value: unknown = credentials?.[name];
    if (typeof value === "string" && /^[ -~]+$/.test(value.trim())) return value.trim();
    throw new Refusal("EINVAL", `the credentials' ${name} must be one line of ASCII text`);
  };
  return {
    accessKeyId: field("accessKeyId"),
    secretAccessKey: field("secretAccessKey"),
    sessionToken: credentials.sessionToken ? field("sessionToken") : undefined,
    expiration: credentials.expiration,
  };
}
