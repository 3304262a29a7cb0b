import { registerConformance } from "@stratafs/conformance";
import { test } from "vitest";
import { bucket } from "./bucket.js";
import { type Fault, s3Error } from "./proxy.js";

const FAULTS: Fault[] = [
  s3Error(503, "SlowDown"),
  "drop",
  s3Error(500, "InternalError"),
  "lose-reply",
  { cutAfter: 3 },
  { status: 429 },
];
const EVERY = 37;
let count = 0;

registerConformance(test, {
  timeout: 120_000,
  async create() {
    const { fs, proxy } = await bucket();
    proxy.fault = ({ kind, url }) => {
      if (++count % EVERY !== 0) return undefined;
      // s3rver answers 500 when an upload is completed twice, where S3 says NoSuchUpload. uploads.test.ts covers that.
      return kind === "POST" && url.searchParams.has("uploadId") ? "drop" : FAULTS[(count / EVERY) % FAULTS.length];
    };
    return fs;
  },
});
