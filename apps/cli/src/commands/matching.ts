import type { Command } from '@commander-js/extra-typings';
import { tabbed } from '@tenkyo/formats';
import { RematchService } from '@tenkyo/matcher';
import { headingText, nationalId } from '@tenkyo/model';
import { CandidateRepository, type ListedCandidate, ParticipantRepository } from '@tenkyo/store';
import { type Hub, withHub } from '../hub';
import { count, print, printAll, tell } from '../terminal/output';
import { match } from '../terminal/runs';

async function* rematchPreview(hub: Hub): AsyncGenerator<string> {
  const counts = { join: 0, leave: 0, doubt: 0 };
  yield tabbed(['change', 'participant', 'local_id', 'heading', 'from', 'to']);
  for await (const changes of hub.get(RematchService).preview()) {
    for (const { change, source, to } of changes) {
      counts[change]++;
      const ids = [source.place?.serial, to].map((serial) => (serial ? nationalId(serial) : ''));
      yield tabbed([change, source.participant.code, source.localId, headingText(source.record.heading), ...ids]);
    }
  }
  tell(
    `Dry run: ${count(counts.join)} source records would join another record, ${count(counts.leave)} would leave ` +
      `for a new one, and ${count(counts.doubt)} links in approved records would go to a reviewer.`,
  );
}

async function* twins(hub: Hub, code: string): AsyncGenerator<string> {
  const { id } = await hub.get(ParticipantRepository).get(code);
  yield tabbed(['local_id_a', 'heading_a', 'local_id_b', 'heading_b', 'probability', 'evidence']);
  let last: ListedCandidate | undefined;
  do {
    const page = await hub
      .get(CandidateRepository)
      .list({ kind: 'twin', participantId: id, after: last && [last.probability, last.a, last.b] }, 1000);
    for (const { sides, probability, evidence } of page) {
      const names = sides.flatMap(({ localId, heading }) => [localId, headingText(heading)]);
      yield tabbed([...names, probability.toFixed(4), evidence.map(({ en }) => en).join(' ')]);
    }
    last = page.at(-1);
  } while (last);
}

export function addMatchingCommands(program: Command): void {
  program
    .command('match')
    .description('match and publish the records that are waiting')
    .action(() =>
      withHub(async (hub) => {
        await match(hub);
        print('Every run that has ended is matched.');
      }),
    );

  program
    .command('rematch')
    .description("match every record again under today's rules and thresholds, keeping ids")
    .option('--dry-run', 'list what would change, and change nothing')
    .action(({ dryRun }) =>
      withHub(async (hub) => {
        if (dryRun) return printAll(rematchPreview(hub));
        await hub.get(RematchService).begin();
        await match(hub);
        print('Every record has been matched again.');
      }),
    );

  program
    .command('twins <code>')
    .description("list the suspected twins within a participant's file")
    .action((code) => withHub((hub) => printAll(twins(hub, code))));
}
