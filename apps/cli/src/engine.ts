import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Sets V8 for minutes of work on batches, beside a busy PostgreSQL. These flags change its speed alone. */
export function tuneForBatches(): void {
  // A batch lives just long enough to seem permanent. Made in the old heap, it would keep young garbage from being freed.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Records come in many shapes, and each new one has a function compiled again with all that is inlined in it.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=250');
  // A second thread gains nothing on a core that PostgreSQL is using, and nearly doubles the collector's work.
  if (availableParallelism() <= 2) setFlagsFromString('--no-parallel-scavenge');
}
