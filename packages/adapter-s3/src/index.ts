export type { S3Credentials } from "./credentials.js";
export type { S3AdapterOptions } from "./options.js";
export { S3Adapter } from "./s3-adapter.js";
