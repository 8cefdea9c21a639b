import { setImmediate } from 'node:timers/promises';
import { WritingTurns } from './writing-turns';

function batchIn(turns: WritingTurns) {
  const batch = { begun: false, send: jest.fn(), fail: jest.fn(), done: Promise.resolve() };
  batch.done = turns.take((sent) => new Promise((_, fail) => Object.assign(batch, { begun: true, send: sent, fail })));
  return batch;
}

test('a batch begins when the one before has sent its writes, though that has yet to commit', async () => {
  const turns = new WritingTurns();
  const batches = [batchIn(turns), batchIn(turns), batchIn(turns)];
  await setImmediate();
  expect(batches.map(({ begun }) => begun)).toEqual([true, false, false]);

  batches[0].send();
  await setImmediate();
  expect(batches.map(({ begun }) => begun)).toEqual([true, true, false]);
});

test('a batch that fails before it has sent anything passes the turn on', async () => {
  const turns = new WritingTurns();
  const [first, second] = [batchIn(turns), batchIn(turns)];
  await setImmediate();

  first.fail(new Error('The database went away'));
  await expect(first.done).rejects.toThrow('went away');
  await setImmediate();
  expect(second.begun).toBe(true);
});

test('a lull waits for the batch that is writing, and for none behind it', async () => {
  const turns = new WritingTurns();
  const [first] = [batchIn(turns), batchIn(turns)];
  await setImmediate();
  const lulled = jest.fn();
  void turns.lull().then(lulled);
  await setImmediate();
  expect(lulled).not.toHaveBeenCalled();

  first.send();
  await setImmediate();
  expect(lulled).toHaveBeenCalled();
});
