import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { Refusal } from "@stratafs/engine";
import type { Client, S3Request } from "./client.js";
import { Failure, garbled } from "./failures.js";
import { head } from "./objects.js";
import { element, text } from "./xml.js";

/** The most parts that S3 allows an upload. */
export const MOST_PARTS = 10_000;

/** An object that is being made from parts. Nobody sees it until it is complete. */
export class Multipart {
  readonly #etags: string[] = [];
  #size = 0;

  private constructor(
    private readonly client: Client,
    private readonly key: string,
    private readonly uploadId: string,
  ) {}

  static async start(client: Client, key: string, headers?: S3Request["headers"]): Promise<Multipart> {
    const xml = await client.document(
      { method: "POST", key, query: { uploads: "" }, headers },
      "InitiateMultipartUploadResult",
    );
    const uploadId = text(xml, "UploadId");
    if (!uploadId) throw garbled("does not name the upload");
    return new Multipart(client, key, uploadId);
  }

  /** Sends the next part. Several may be on their way at once. */
  send(body: Uint8Array): Promise<void> {
    return this.#add(body.length, async (part) => (await this.client.call({ ...part, body })).headers.get("etag"));
  }

  /** Has the server copy the next part from the source that `headers` name. */
  copy(headers: S3Request["headers"], size: number): Promise<void> {
    return this.#add(size, async (part) =>
      text(await this.client.document({ ...part, headers, copies: size }, "CopyPartResult"), "ETag"),
    );
  }

  async complete(): Promise<void> {
    const { client, key, uploadId } = this;
    const parts = this.#etags.map(
      (etag, index) => `<Part><PartNumber>${index + 1}</PartNumber>${element("ETag", etag)}</Part>`,
    );
    const body = new TextEncoder().encode(`<CompleteMultipartUpload>${parts.join("")}</CompleteMultipartUpload>`);
    const headers = { "content-type": "application/xml" };
    try {
      await client.document(
        { method: "POST", key, query: { uploadId }, headers, body, copies: this.#size },
        "CompleteMultipartUploadResult",
      );
    } catch (error) {
      // If the reply to a first attempt was lost, the second finds the upload gone and the object there.
      if (!(error instanceof Failure && error.s3Code === "NoSuchUpload" && (await this.#isComplete()))) throw error;
    }
  }

  /** Drops the parts. It never fails, since the caller has a first error to report. */
  async abort(): Promise<void> {
    await this.client.call({ method: "DELETE", key: this.key, query: { uploadId: this.uploadId } }).catch(() => {});
  }

  async #add(size: number, make: (part: S3Request) => Promise<string | null | undefined>): Promise<void> {
    const number = this.#etags.push("");
    if (number > MOST_PARTS) throw new Refusal("EFBIG", `an upload has at most ${MOST_PARTS} parts. Raise partSize`);
    this.#size += size;
    const etag = await make({
      method: "PUT",
      key: this.key,
      query: { partNumber: `${number}`, uploadId: this.uploadId },
    });
    if (!etag)
      throw new Refusal("EIO", "a part's ETag is missing. For a browser, the bucket's CORS rule must expose it");
    this.#etags[number - 1] = etag;
  }

  /** The ETag of an object made from parts is the MD5 of theirs, followed by their count. */
  async #isComplete(): Promise<boolean> {
    const digests = this.#etags.map((etag) => etag.replaceAll('"', "")).join("");
    if (!/^([\da-f]{2})+$/.test(digests)) return false;
    const expected = `"${bytesToHex(md5(hexToBytes(digests)))}-${this.#etags.length}"`;
    return (await head(this.client, this.key))?.etag === expected;
  }
}
