import { inChunks } from '@tenkyo/model';

const LENGTH_BYTES = 4;
/** zlib works in the thread pool, and each hop there should carry plenty. */
const FRAME_BYTES = 1024 ** 2;

function frame(content: Buffer): Buffer {
  const head = Buffer.alloc(LENGTH_BYTES);
  head.writeUInt32BE(content.length);
  return Buffer.concat([head, content]);
}

/** A stream of unknown length as one section: frames that each begin with their length, and then an empty one. */
export async function* section(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const content of inChunks(chunks, FRAME_BYTES)) yield frame(content);
  yield frame(Buffer.alloc(0));
}

/** Reads sections back, one after another. */
export class SectionReader {
  private rest: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async *next(): AsyncGenerator<Buffer> {
    for (let length; (length = await this.length()) > 0;) yield* this.take(length);
  }

  async skip(): Promise<void> {
    for (const chunks = this.next(); !(await chunks.next()).done;);
  }

  private async length(): Promise<number> {
    const parts = [];
    for await (const part of this.take(LENGTH_BYTES)) parts.push(part);
    return Buffer.concat(parts).readUInt32BE();
  }

  private async *take(length: number): AsyncGenerator<Buffer> {
    for (let wanted = length; wanted > 0;) {
      if (this.rest.length === 0) {
        const read = await this.chunks.next();
        if (read.done) throw new Error('It ends in the middle of a table');
        this.rest = read.value;
      }
      const part = this.rest.subarray(0, wanted);
      this.rest = this.rest.subarray(part.length);
      wanted -= part.length;
      yield part;
    }
  }
}
