import { type Entry, readFile, readPayload } from '@tenkyo/formats';
import { harvestFeed, type LoopbackServer } from '@tenkyo/oai-pmh';
import { feedUrl, serveSamples } from './sample-server';
import { samplePath, samples } from './samples';

let server: LoopbackServer;
beforeAll(async () => (server = await serveSamples()));
afterAll(() => server.close());

const content = (entry: Entry) => ({ ...entry, position: undefined, original: undefined });

test.each(samples)('the feed of $code gives the records in its file, with no warning', async (sample) => {
  const options = { participant: sample.code };
  const inFile: Entry[] = [];
  for await (const entries of readFile(samplePath(sample.file), options)) inFile.push(...entries);

  const inFeed: Entry[] = [];
  for await (const { records } of harvestFeed({ url: feedUrl(server, sample), prefix: sample.format.prefix }, {})) {
    for (const { identifier, payload = '' } of records)
      inFeed.push(...(await readPayload(payload, identifier, options)));
  }

  expect(inFile.length).toBeGreaterThan(30);
  expect(inFeed.map(content)).toEqual(inFile.map(content));
  expect(inFeed.flatMap((entry) => (entry.kind === 'record' ? entry.warnings : entry.kind))).toEqual([]);
});
