import { type ByteSource, damaged } from "@stratafs/archive";
import { type Answer, after, type Refusal } from "@stratafs/engine";
import { LOCAL_BYTES, SIGNATURE, u16, u32 } from "../format.js";
import type { Directory, Header } from "./directory.js";

/** Room for the extra fields of a local header, which the directory does not measure. */
const USUAL_EXTRA_BYTES = 128;

/** Finds the entries' data, still compressed, behind their local headers. */
export class PackedData {
  constructor(
    readonly source: ByteSource,
    private readonly directory: Directory,
    /** Every entry's offset in order, and then the directory's. */
    private readonly offsets: Float64Array,
  ) {}

  /** Where the data starts in the source. */
  start(header: Header): Answer<number> {
    const offset = this.directory.offset(header);
    return after(this.source.read(offset, offset + LOCAL_BYTES), (local) => offset + this.#skip(header, offset, local));
  }

  /** All of the data, nearly always by one read. It must not be changed, handed out or kept. */
  whole(header: Header): Answer<Uint8Array> {
    const { directory, source } = this;
    const offset = directory.offset(header);
    const size = directory.packedSize(header);
    const likelyEnd = offset + LOCAL_BYTES + directory.nameLength(header) + USUAL_EXTRA_BYTES + size;
    const end = Math.min(likelyEnd, source.size);
    return after(source.borrow?.(offset, end) ?? source.read(offset, end), (bytes) => {
      const skip = this.#skip(header, offset, bytes);
      if (skip + size <= bytes.length) return bytes.subarray(skip, skip + size);
      return source.read(offset + skip, offset + skip + size);
    });
  }

  /** The refusal for a fault of one entry. */
  fault(header: Header, what: string): Refusal {
    return damaged(this.source, `the entry '${this.directory.name(header)}' ${what}`);
  }

  #skip(header: Header, offset: number, local: Uint8Array): number {
    if (u32(local, 0) !== SIGNATURE.local) throw this.fault(header, "has no local header");
    const skip = LOCAL_BYTES + u16(local, 26) + u16(local, 28);
    if (offset + skip + this.directory.packedSize(header) > this.nextOffset(offset)) {
      throw this.fault(header, "overlaps what follows it");
    }
    return skip;
  }

  /** Where the first entry after an offset starts, or else the directory. */
  nextOffset(offset: number): number {
    const { offsets } = this;
    let low = 0;
    let high = offsets.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((offsets[middle] as number) > offset) high = middle;
      else low = middle + 1;
    }
    return offsets[low] as number;
  }
}
