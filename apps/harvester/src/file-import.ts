import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import { type Entry, inputFormats, readBytes, readFile, type ReadOptions } from '@tenkyo/formats';
import { inBatches, overlap, Refusal } from '@tenkyo/model';
import { Settings } from '@tenkyo/platform';
import { type RejectedRecord, RejectedRepository, RunRepository } from '@tenkyo/store';
import { BATCH_SIZE, type Load } from './load/load';
import { deleteUnseen } from './load/silent-deletions';
import { importWorks } from './works/work-sources';

function optionsOf({ file: { participant }, run }: Load): ReadOptions {
  return { ...participant.reading, ...run.request.reading, participant: participant.code };
}

/** A rejected record read again. It keeps the position that it had in its file. */
async function reread(
  { position, original, reread: hints, localId }: RejectedRecord,
  options: ReadOptions,
  given?: ReadOptions,
): Promise<Entry[]> {
  const format = inputFormats.find((known) => known === hints?.format) ?? options.format;
  const entries: Entry[] = [];
  try {
    for await (const read of readBytes(position, original, { ...options, format, encoding: hints?.encoding, ...given }))
      entries.push(...read);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ kind: 'rejected', position, original, reason: error.message, localId: localId ?? undefined }];
  }
  return entries.map((entry) => (entry.kind === 'rejected' ? { ...entry, position, original } : entry));
}

/** Loads records from files: those named on the command line, those uploaded, and those that were set aside. */
@Injectable()
export class FileImport {
  constructor(
    private readonly runs: RunRepository,
    private readonly rejected: RejectedRepository,
    private readonly settings: Settings,
  ) {}

  /** A fault of a whole file ends the run before any silent deletion, so a truncated file deletes nothing. */
  async run(load: Load, folder?: string): Promise<void> {
    const files = (load.run.request.files ?? []).map((name) => ({ name, path: folder ? join(folder, name) : name }));
    if (optionsOf(load).works) return importWorks(load, files, optionsOf(load), this.settings.deletionLimit);
    if (load.run.request.full) {
      await load.file.forgetSightings('file');
      load.sightings = 'file';
    }
    for (const { name, path } of files) {
      const batches = inBatches(readFile(path, optionsOf(load), name), BATCH_SIZE);
      await overlap(batches, (entries) => load.batch((batch) => load.store(batch, entries)));
    }
    await deleteUnseen(load, this.settings.deletionLimit);
  }

  /** Zip files cannot be read as a stream, so an upload is laid on disk first. */
  async runUpload(load: Load): Promise<void> {
    const folder = await mkdtemp(join(tmpdir(), 'tenkyo-upload-'));
    const name = basename(load.run.request.files?.[0] ?? 'upload');
    try {
      await pipeline(this.runs.uploaded(load.run.id), createWriteStream(join(folder, name)));
      await this.run(load, folder);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  async retryRejected(load: Load): Promise<void> {
    const { id } = load.file.participant;
    for (let records = await this.rejected.list(id, 0, 100); records.length > 0;) {
      const due = records.filter(({ run }) => run !== load.run.id);
      const entries = await Promise.all(due.map((record) => reread(record, optionsOf(load), load.run.request.reading)));
      await load.batch(async (batch) => {
        await load.store(batch, entries.flat());
        await batch.clearRejections(
          [],
          due.map((record) => record.id),
        );
      });
      records = await this.rejected.list(id, records.at(-1)?.id ?? 0, 100);
    }
  }
}
