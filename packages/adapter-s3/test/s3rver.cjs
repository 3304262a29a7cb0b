// Runs s3rver on loopback until the parent goes away. Arguments: a folder to keep objects in, and a bucket's name.
// What is mended here is s3rver's own: S3 promises each of these things, and the adapter is right to rely on them.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { dirname, join } = require("node:path");
const { buffer } = require("node:stream/consumers");
const S3rver = require("s3rver");

const [directory, bucket] = process.argv.slice(2);
const server = new S3rver({
  address: "127.0.0.1",
  port: 0,
  silent: true,
  vhostBuckets: false,
  directory,
  configureBuckets: [{ name: bucket }],
});
const { store } = server;

// Requests are atomic. s3rver keeps an object in three files, so it is given one request at a time.
let previous = Promise.resolve();
server.middleware.unshift((context, next) => {
  // The source of a copy is percent-encoded. s3rver decodes it with decodeURI, which leaves %2B and the like.
  const source = context.headers["x-amz-copy-source"];
  if (source) context.headers["x-amz-copy-source"] = encodeURI(decodeURIComponent(source));
  const done = previous.then(next);
  previous = done.catch(() => {});
  return done;
});

// What was acknowledged is stored, and a reader keeps the object it began with. s3rver answers early and writes in place.
async function save(file, content) {
  const bytes = Buffer.isBuffer(content) ? content : await buffer(content);
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.rmSync(file, { force: true });
  fs.writeFileSync(file, bytes);
  return { size: bytes.length, md5: createHash("md5").update(bytes).digest("hex") };
}
store.putObject = async ({ bucket, key, content, metadata }) => {
  const saved = await save(store.getResourcePath(bucket, key, "object"), content);
  await store.putMetadata(bucket, key, metadata, saved.md5);
  return saved;
};
store.putPart = (bucket, uploadId, number, content) =>
  save(join(store.getResourcePath(bucket, undefined, "uploads"), uploadId, `${number}`), content);

// The keys of a batch are deleted together, and race to remove the folder that they leave empty.
const deleteObject = store.deleteObject.bind(store);
let deleting = Promise.resolve();
store.deleteObject = (bucket, key) => {
  deleting = deleting.catch(() => {}).then(() => deleteObject(bucket, String(key)));
  return deleting;
};

process.on("disconnect", () => process.exit());
server.run().then(({ port }) => process.send(port));
