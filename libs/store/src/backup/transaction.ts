import { messageOf, Refusal } from '@tenkyo/model';
import type { ClientBase } from 'pg';
import { DatabaseClient } from '../client';

export interface CopyOptions {
  signal: AbortSignal;
  onProgress?: (step: string) => void;
}

/**
 * One transaction on a connection of its own, however long it takes. A failure or a request to stop hangs up, which
 * ends a COPY under way and takes everything back.
 */
export async function inLongTransaction<Result>(
  url: string,
  { signal, failure }: { signal: AbortSignal; failure: string },
  work: (client: ClientBase) => Promise<Result>,
): Promise<Result> {
  const client = new DatabaseClient({ connectionString: url, application_name: 'tenkyo', keepAlive: true });
  const hangUp = () => void client.end();
  signal.addEventListener('abort', hangUp);
  try {
    signal.throwIfAborted();
    await client.connect();
    await client.query('SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; BEGIN');
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('unavailable', `${failure}: ${signal.aborted ? 'stopped before the end' : messageOf(error)}.`);
  } finally {
    signal.removeEventListener('abort', hangUp);
    hangUp();
  }
}
