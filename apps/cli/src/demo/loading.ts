import { HarvesterService } from '@tenkyo/harvester';
import { Lifetime, Queues } from '@tenkyo/platform';
import { type Participant, ParticipantRepository, type Run, RunRepository } from '@tenkyo/store';
import type { Hub } from '../hub';
import { tell } from '../terminal/output';
import { describeTally, match, requireDone } from '../terminal/runs';
import { samplePath, samples, sampleWorks } from './samples';

/** Harvests and matches one participant after another, so that every demo ends with the same file. */
export async function loadSamples(hub: Hub): Promise<void> {
  for (const { code, idTable } of samples) {
    const participant = await hub.get(ParticipantRepository).get(code);
    if (idTable) {
      // The table goes first, so that its ids are there when the matcher meets the records.
      const request = { files: [samplePath(idTable)], reading: { format: 'ids' as const } };
      requireDone(await hub.get(HarvesterService).import(participant, request));
    }
    const { tally } = requireDone(await harvestByQueue(hub, participant));
    await match(hub);
    tell(`Harvested and matched ${code}: ${describeTally(tally)}`);
  }
  await loadSampleWorks(hub);
}

async function loadSampleWorks(hub: Hub): Promise<void> {
  const participant = await hub.get(ParticipantRepository).get(sampleWorks.code);
  const request = { files: [samplePath(sampleWorks.file)], reading: { works: true } };
  const { tally } = requireDone(await hub.get(HarvesterService).import(participant, request));
  await match(hub);
  tell(`Loaded ${sampleWorks.code}'s works: ${describeTally(tally)}`);
}

async function harvestByQueue(hub: Hub, { id, code }: Participant): Promise<Run> {
  const [runs, lifetime] = [hub.get(RunRepository), hub.get(Lifetime)];
  const earlier = await runs.lastHarvest(id);
  for (;;) {
    const run = await runs.lastHarvest(id);
    const started = run && run.id !== earlier?.id;
    if (started && run.finishedAt) return run;
    // A job is passed over while another run is at work, such as one left over from an earlier start.
    if (!started) await hub.get(Queues).add('harvest', { participant: code }, { key: `${code}-${process.pid}` });
    await lifetime.pause(50);
    lifetime.signal.throwIfAborted();
  }
}
