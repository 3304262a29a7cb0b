import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { Refusal } from "@stratafs/engine";
import { type ByteSource, changed } from "../byte-source.js";
import type { Chunks } from "../chunks.js";

const open = promisify(fs.open);
const fstat = promisify(fs.fstat);
const close = promisify(fs.close);
const append = promisify(fs.writeFile);

/** The system reads less than 2 GiB in one call. */
const MAX_READ_BYTES = 1 << 30;
const MAX_LENT_BYTES = 16 << 10;

/** A source over a file on disk, which stays open until the source is closed. */
export async function fileSource(path: string | URL): Promise<ByteSource> {
  // Without O_NONBLOCK, opening a FIFO would wait for a writer.
  const fd = await open(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  return closingOnFailure(fd, async () => {
    const stats = await fstat(fd);
    if (stats.isDirectory()) throw new Refusal("EISDIR");
    if (!stats.isFile()) throw new Refusal("ENOTSUP", "an archive is read by position, so it must be a regular file");
    return descriptorSource(fd, basename(`${path}`), stats.size, stats.mtimeMs);
  });
}

/** A source over a temporary file. It has no name on disk, so not even a crash leaves it behind. */
export async function temporarySource(chunks: Chunks, name: string, stamp: ByteSource["stamp"]): Promise<ByteSource> {
  const path = join(tmpdir(), `stratafs-${crypto.randomUUID()}`);
  const fd = await open(path, "wx+", 0o600);
  return closingOnFailure(fd, async () => {
    await fs.promises.unlink(path);
    for await (const piece of chunks) await append(fd, piece);
    return descriptorSource(fd, name, (await fstat(fd)).size, stamp);
  });
}

async function closingOnFailure(fd: number, work: () => Promise<ByteSource>): Promise<ByteSource> {
  try {
    return await work();
  } catch (error) {
    await close(fd);
    throw error;
  }
}

function descriptorSource(fd: number, name: string, size: number, stamp: ByteSource["stamp"]): ByteSource {
  // The system reuses a closed descriptor's number, so no read may start after `close` or still run during it.
  let closing: Promise<void> | undefined;
  let reading = 0;
  let onIdle = () => {};

  function allocate(length: number): Uint8Array {
    if (closing) throw new Refusal("EBADF");
    return new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);
  }

  let lent: Uint8Array | undefined;

  function borrow(start: number, end: number): Uint8Array {
    if (closing || end - start > MAX_LENT_BYTES) return readInto(allocate(end - start), start);
    lent ??= new Uint8Array(MAX_LENT_BYTES);
    return readInto(lent.subarray(0, end - start), start);
  }

  function readInto(bytes: Uint8Array, start: number): Uint8Array {
    for (let filled = 0; filled < bytes.length; ) {
      const count = fs.readSync(fd, bytes, filled, Math.min(bytes.length - filled, MAX_READ_BYTES), start + filled);
      if (count === 0) throw changed(name);
      filled += count;
    }
    return bytes;
  }

  function read(start: number, end: number): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      const bytes = allocate(end - start);
      const fill = (filled: number) =>
        fs.read(fd, bytes, filled, Math.min(bytes.length - filled, MAX_READ_BYTES), start + filled, (error, count) => {
          const whole = filled + count === bytes.length;
          if (!error && !whole && count > 0) return fill(filled + count);
          if (--reading === 0) onIdle();
          if (!error && whole) resolve(bytes);
          else reject(error ?? changed(name));
        });
      fill(0);
      reading++;
    });
  }

  function release(): Promise<void> {
    closing ??= new Promise<void>((idle) => {
      onIdle = idle;
      if (reading === 0) idle();
    }).then(() => close(fd));
    return closing;
  }

  const sync: ByteSource = {
    name,
    size,
    stamp,
    read: (start, end) => readInto(allocate(end - start), start),
    borrow,
    close: release,
    get sync() {
      return this;
    },
  };
  return { name, size, stamp, read, sync, close: release };
}
