import fc from 'fast-check';
import { Address } from './address';

test('any token reaches the server as it was issued', () => {
  const address = new Address({ url: 'https://example.org/oai' });
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.string(), (unicode, ascii) => {
      const resumptionToken = unicode + ascii;
      const { searchParams } = address.of({ verb: 'ListRecords', resumptionToken });
      expect(searchParams.get('resumptionToken')).toBe(resumptionToken);
    }),
  );
});

test("an address keeps its own parameters but not the protocol's, and shows neither", () => {
  const address = new Address({ url: 'https://me:p%40ss@example.org/oai?key=k&verb=Identify#top' });
  const url = address.of({ verb: 'ListSets' });
  expect(url.href).toBe('https://example.org/oai?key=k&verb=ListSets');
  expect(address.authorizationFor(url)).toBe('Basic bWU6cEBzcw==');
  expect(address.shown).toBe('https://example.org/oai');
});

test.each(['example.org/oai', 'ftp://example.org/oai', ''])('"%s" is no address', (url) => {
  expect(() => new Address({ url })).toThrow('starts with http:// or https://');
});

describe('a redirect', () => {
  const follow = (url: string, location: string) =>
    new Address({ url, allowedHosts: ['Mirror.example.org'] }).follow(new URL(url), location).href;

  test.each(['https://example.org/oai', 'http://example.org/new', 'http://mirror.example.org:8080/'])(
    'to %s is followed',
    (location) => expect(follow('http://example.org/oai', location)).toBe(location),
  );

  test.each([
    ['http://example.org/oai', 'not encrypted'],
    ['http://mirror.example.org/oai', 'not encrypted'],
    ['https://example.org:8443/oai', 'another host'],
    ['//example.org.example.net/', 'another host'],
    ['ftp://example.org/', 'not a web address'],
  ])('from TLS to %s is refused', (location, reason) => {
    expect(() => follow('https://example.org/oai', location)).toThrow(reason);
  });
});
