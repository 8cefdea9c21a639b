import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { messageOf, Refusal } from '@tenkyo/model';
import { TruncatedFile, unreadable } from '../faults';
import { checkExpansion } from './expansion';
import { chunkBytes, type Chunks } from './input';

export async function* gunzip(name: string, chunks: Chunks): Chunks {
  const inflater = createGunzip({ chunkSize: chunkBytes });
  pipeline(chunks, inflater, () => undefined);
  const expanded: Chunks = inflater;
  let size = 0;
  try {
    for await (const chunk of expanded) {
      checkExpansion(name, inflater.bytesWritten, (size += chunk.length));
      yield chunk;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (messageOf(error) === 'unexpected end of file') throw new TruncatedFile(name, 'inside its gzip stream');
    throw unreadable(`${name} is a damaged gzip file: ${messageOf(error)}.`);
  }
}
