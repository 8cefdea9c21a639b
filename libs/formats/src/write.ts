import { unreadable } from './faults';
import { jsonLinesWriter } from './jsonl/jsonl';
import type { OutputFormat, WriteOptions } from './options';
import type { Exported, Writer } from './record/exported';

const writers: Partial<Record<OutputFormat, Writer>> = { jsonl: jsonLinesWriter };

/** Writes a file as a stream, one chunk for each batch of records. Each distinct warning is given once. */
export async function* writeRecords(
  records: AsyncIterable<Exported[]>,
  format: OutputFormat,
  options: WriteOptions = {},
): AsyncIterable<string | Uint8Array> {
  const writer = writers[format];
  if (!writer) throw unreadable(`${format} cannot be written.`);
  const warned = new Set<string>();
  const onWarning = (message: string) => {
    if (!warned.has(message)) options.onWarning?.(message);
    warned.add(message);
  };
  const settings = { ...options, onWarning };
  // The head waits for the first record, so that input refused at once leaves no half-written file.
  let isFirst = true;
  for await (const batch of records) {
    const parts = batch.flatMap((record) => {
      const before = (isFirst ? writer.head : writer.between) ?? '';
      isFirst = false;
      return [before, writer.record(record, settings)];
    });
    if (parts.length === 0) continue;
    yield parts.every((part) => typeof part === 'string')
      ? parts.join('')
      : Buffer.concat(parts.map((part) => Buffer.from(part)));
  }
  const ending = (isFirst ? (writer.head ?? '') : '') + (writer.tail ?? '');
  if (ending) yield ending;
}
