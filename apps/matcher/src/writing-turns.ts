/**
 * Orders one process's batches around the writers' lock. Until a batch has sent its writes, PostgreSQL waits for Node
 * between statements. After that Node is free, while PostgreSQL stores them.
 */
export class WritingTurns {
  private current = Promise.resolve();
  private last = Promise.resolve();

  /** Waits until the batch whose turn it is has sent its writes. Long work begun sooner would hold those up. */
  lull(): Promise<void> {
    return this.current;
  }

  /**
   * Runs `write` once the one before has called `sent`, or ended. So it has the lock as soon as that one commits, and a
   * cataloguer who asks for the lock is never behind more than these two.
   */
  async take(write: (sent: () => void) => Promise<void>): Promise<void> {
    const before = this.last;
    let sent = (): void => undefined;
    const own = new Promise<void>((resolve) => (sent = resolve));
    this.last = own;
    await before;
    this.current = own;
    await write(sent).finally(sent);
  }
}
