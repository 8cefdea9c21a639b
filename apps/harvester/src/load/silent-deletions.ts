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

/** What a full load did not meet, out of all that was held, and how many records it could not tell from those. */
interface Lack {
  what: 'records' | 'works';
  missing: number;
  held: number;
  unread: number;
}

/** Why a person should be asked before so many go, if one should. */
function doubtAbout({ missing, held, unread }: Lack, limitPercent: number): string | undefined {
  if (missing > 1 && missing * 100 > held * limitPercent) return `more than the limit of ${limitPercent}%`;
  return missing > 0 && unread > 0 ? `but they may be among the ${unread} that could not be read` : undefined;
}

/** Refuses doubtful deletions, unless they were allowed beforehand or a person allows them now. */
export async function confirmDeletions(load: Load, lack: Lack, limitPercent: number): Promise<void> {
  const doubt = doubtAbout(lack, limitPercent);
  if (!doubt || load.run.request.confirmed) return;
  const lacks = `The full load lacks ${lack.missing} of ${load.file.participant.code}'s ${lack.held} ${lack.what}, ${doubt}`;
  if (await load.watcher.confirm?.(`${lacks}. Delete them?`)) return;
  throw new Refusal('conflict', `${lacks}. None was deleted; if they are really gone, run it again with --yes.`);
}

/** Ends a full load: what it did not meet has been deleted without a word. */
export async function deleteUnseen(load: Load, limitPercent: number): Promise<void> {
  const { sightings } = load;
  if (!sightings) return;
  const unseen = await load.file.unseen(sightings);
  const missing = new Set(unseen.map(({ localId }) => localId)).size;
  const held = load.file.participant.size;
  await confirmDeletions(load, { what: 'records', missing, held, unread: load.nameless }, limitPercent);
  load.sightings = undefined;
  await deleteAll(load, unseen);
  await load.file.forgetSightings(sightings);
}
