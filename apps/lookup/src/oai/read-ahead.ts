import { setImmediate } from 'node:timers/promises';

/** A page is large, and its harvester may never come back for it. */
const MOST_KEPT = 8;

/** Reads begun before they are asked for. A key must name everything that the answer depends on. */
export class ReadAhead<Key, Page> {
  private readonly begun = new Map<string, Promise<Page | undefined>>();

  constructor(private readonly read: (key: Key) => Promise<Page>) {}

  /** A failure is left for `take` to meet again. */
  async begin(key: Key): Promise<void> {
    const reading = this.read(key).catch(() => undefined);
    const [oldest] = this.begun.set(JSON.stringify(key), reading).keys();
    if (oldest && this.begun.size > MOST_KEPT) this.begun.delete(oldest);
    // Lets the statement go out.
    await setImmediate();
  }

  async take(key: Key): Promise<Page> {
    const name = JSON.stringify(key);
    const reading = this.begun.get(name);
    this.begun.delete(name);
    return (await reading) ?? this.read(key);
  }
}
