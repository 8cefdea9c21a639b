import type { Reading } from '@tenkyo/platform';
import type { HubWork } from '../participants/status.service';

const single = (name: string, help: string, value: number): Reading => ({ name, help, values: [{ value }] });

/** What `tenkyo status` shows, for Prometheus. */
export const statusGauges = ({ participants, queues, parkedJobs, matching, flagged }: HubWork): Reading[] => [
  {
    name: 'tenkyo_source_records',
    help: "Live records in a participant's file",
    values: participants.map(({ code, records }) => ({ labels: { participant: code }, value: records })),
  },
  {
    name: 'tenkyo_feed_stale',
    help: "Whether a participant's feed is overdue",
    values: participants.map(({ code, stale }) => ({ labels: { participant: code }, value: Number(stale) })),
  },
  {
    name: 'tenkyo_queue_jobs',
    help: 'Jobs in a queue',
    values: queues.flatMap(({ name, ...counts }) =>
      Object.entries(counts).map(([state, value]) => ({ labels: { queue: name, state }, value })),
    ),
  },
  single('tenkyo_records_waiting', 'Source records that wait for the matcher', matching.waiting),
  single('tenkyo_parked', 'Jobs and records that failed every attempt', parkedJobs + matching.parked),
  single('tenkyo_flags', 'Approved records that a reviewer should look at again', flagged),
];
