import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { corpus, describeWith } from '../../../../test/support/needs';
import { outside } from '../../../../test/support/outside';
import type { Granularity } from '../protocol';
import { FixedRepository } from './fixed-repository';
import { listenOnLoopback, oaiListener } from './loopback';
import type { Item, Repository } from './repository';
import { respond } from './respond';

const namespace = 'http://www.openarchives.org/OAI/2.0/oai_dc/';
const metadata = `<dc xmlns="${namespace}"/>`;
const items: Item[] = [
  { identifier: 'oai:x:1', changed: new Date('2024-01-01T00:00:00Z'), sets: ['person:jp'], metadata },
  { identifier: 'oai:x:2', changed: new Date('2024-01-01T23:59:59.900Z'), sets: ['body'], metadata, about: [metadata] },
  { identifier: 'oai:x:3', changed: new Date('2024-01-02T00:00:00Z'), sets: ['person'], deleted: true, metadata },
];

function repository(held = items, granularity: Granularity = 'YYYY-MM-DDThh:mm:ssZ') {
  const identity = { name: 'A & B', baseUrl: 'http://127.0.0.1/oai', adminEmail: 'admin@example.org', granularity };
  const format = { prefix: 'oai_dc', namespace, schema: 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd' };
  return new FixedRepository({ ...identity, deletions: 'persistent' }, format, held, 2);
}

const ask = (query: string, of: Repository = repository()) => respond(of, new URLSearchParams(query));
const idsIn = (xml: string) => [...xml.matchAll(/<identifier>oai:x:(\d)/g)].map(([, id]) => id).join('');
const list = 'verb=ListRecords&metadataPrefix=oai_dc';

const errors: [string, string, Repository?][] = [
  ['', 'badVerb'],
  ['verb=constructor', 'badVerb'],
  ['verb=Identify&verb=Identify', 'badVerb'],
  ['verb=Identify&set=a', 'badArgument'],
  ['verb=ListRecords', 'badArgument'],
  ['verb=GetRecord&identifier=oai:x:1', 'badArgument'],
  [`${list}&metadataPrefix=oai_dc`, 'badArgument'],
  [`${list}&resumptionToken=a`, 'badArgument'],
  [`${list}&from=2023-02-30`, 'badArgument'],
  [`${list}&from=2024-01-02&until=2024-01-01`, 'badArgument'],
  [`${list}&from=2024-01-01&until=2024-01-02T00:00:00Z`, 'badArgument'],
  [`${list}&from=2024-01-01T00:00:00Z`, 'badArgument', repository(items, 'YYYY-MM-DD')],
  ['verb=ListRecords&resumptionToken=junk', 'badResumptionToken'],
  ['verb=ListSets&resumptionToken=junk', 'badResumptionToken'],
  ['verb=ListIdentifiers&metadataPrefix=mods', 'cannotDisseminateFormat'],
  ['verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:9', 'idDoesNotExist'],
  ['verb=ListMetadataFormats&identifier=oai:x:9', 'idDoesNotExist'],
  ['verb=ListMetadataFormats', 'noMetadataFormats', Object.assign(repository(), { formats: [] })],
  [`${list}&until=2023-12-31`, 'noRecordsMatch'],
  [`${list}&set=per`, 'noRecordsMatch'],
  [`${list}&set=person`, 'noSetHierarchy', repository([])],
  ['verb=ListSets', 'noSetHierarchy', repository([])],
];

test.each(errors.map(([query, code, of]) => ({ query, code, of })))(
  '"$query" is $code',
  async ({ query, code, of }) => {
    const xml = await ask(query, of);
    expect(xml).toContain(`<error code="${code}">`);
    expect(xml.includes('<request>')).toBe(code === 'badVerb' || code === 'badArgument');
  },
);

test.each([
  ['until=2024-01-01', '12'],
  ['until=2024-01-01T23:59:59Z', '12'],
  ['until=2024-01-01T23:59:58Z', '1'],
  ['from=2024-01-02&until=2024-01-02', '3'],
  ['set=person', '13'],
  ['set=person:jp', '1'],
])('%s selects records %s', async (selection, ids) => {
  expect(idsIn(await ask(`${list}&${selection}`))).toBe(ids);
});

test('a token works on another instance, and the last page has an empty one', async () => {
  const first = await ask(`${list}&until=9999-12-31`);
  const token = /completeListSize="3" cursor="0">([^<]+)/.exec(first)?.[1];
  const last = await ask(`verb=ListRecords&resumptionToken=${token}`);
  expect([idsIn(first), idsIn(last)]).toEqual(['12', '3']);
  expect(last).toContain('<resumptionToken completeListSize="3" cursor="2"></resumptionToken>');
});

test('a deleted record is a header alone', async () => {
  const xml = await ask('verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:3');
  expect(xml).toContain('<header status="deleted">');
  expect(xml).not.toContain('<metadata>');
});

test('a request may be posted', async () => {
  const server = await listenOnLoopback(oaiListener([repository()]));
  const response = await fetch(`${server.origin}/oai`, { method: 'POST', body: new URLSearchParams(list) });
  const xml = await response.text();
  await server.close();
  expect(idsIn(xml)).toBe('12');
});

describeWith(['TENKYO_CORPUS', 'xmllint'], "against the protocol's schema", () => {
  test('every answer is valid, whatever was asked', async () => {
    const value = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'binary' }), fc.webUrl());
    const odd = fc.tuple(
      fc.constantFrom(
        'verb=GetRecord&metadataPrefix=oai_dc&identifier',
        'verb=ListRecords&resumptionToken',
        'verb=ListRecords&metadataPrefix',
        `${list}&set`,
        `${list}&from`,
      ),
      value,
    );
    const queries = [
      ...['Identify', 'ListSets', 'ListMetadataFormats'].map((verb) => `verb=${verb}`),
      'verb=ListIdentifiers&metadataPrefix=oai_dc',
      'verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:x:3',
      list,
      ...fc.sample(odd, 500).map(([query, text]) => `${query}=${encodeURIComponent(text)}`),
    ];
    const answers = await Promise.all([
      ...queries.map((query) => ask(query)),
      ...errors.map(([q, , of]) => ask(q, of)),
    ]);

    const folder = mkdtempSync(join(tmpdir(), 'tenkyo-oai-'));
    const files = answers.map((_, index) => join(folder, `${index}.xml`));
    files.forEach((file, index) => writeFileSync(file, answers[index]));
    const args = ['--nonet', '--noout', '--quiet', '--schema', corpus('schemas', 'oai-all.xsd'), ...files];
    await expect(outside('xmllint', args).finally(() => rmSync(folder, { recursive: true }))).resolves.toBe('');
  });
});
