import { Refusal, slices } from '@tenkyo/model';
import type { PieceName } from '@tenkyo/store';
import { BATCH_SIZE, type Load } from './load';
import { deletionOf } from './pieces';

export async function deleteAll(load: Load, pieces: PieceName[]): Promise<void> {
  for (const slice of slices(pieces, BATCH_SIZE)) {
    await load.batch((batch) =>
      load.store(
        batch,
        slice.map((piece) => deletionOf(piece, 'absent from the file')),
      ),
    );
  }
}

/** Why a person should be asked before so many records go, if one should. */
function doubtAbout(load: Load, missing: number, limitPercent: number): string | undefined {
  const { size, code } = load.file.participant;
  const lacks = `The full load lacks ${missing} of ${code}'s ${size} records`;
  if (missing > 1 && missing * 100 > size * limitPercent) return `${lacks}, more than the limit of ${limitPercent}%`;
  if (missing > 0 && load.nameless > 0)
    return `${lacks}, but they may be among the ${load.nameless} that could not be read`;
  return undefined;
}

/** Ends a full load: what it did not meet has been deleted without a word. */
export async function deleteUnseen(load: Load, limitPercent: number): Promise<void> {
  const { sightings } = load;
  if (!sightings) return;
  const unseen = await load.file.unseen(sightings);
  const doubt = doubtAbout(load, new Set(unseen.map(({ localId }) => localId)).size, limitPercent);
  if (doubt && !load.run.request.confirmed && !(await load.watcher.confirm?.(`${doubt}. Delete them?`))) {
    throw new Refusal('conflict', `${doubt}. None was deleted; if they are really gone, run it again with --yes.`);
  }
  load.sightings = undefined;
  await deleteAll(load, unseen);
  await load.file.forgetSightings(sightings);
}
