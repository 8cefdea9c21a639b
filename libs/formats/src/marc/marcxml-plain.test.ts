import fc from 'fast-check';
import { parseAnyMarcXml } from './marcxml';
import { scanPlainMarcXml } from './marcxml-plain';

const plain = `<m:record type="Authority">
  <m:leader>00000nz  a2200000n  4500</m:leader><m:controlfield tag="001">1</m:controlfield>
  <m:datafield tag="110" ind1="2" ind2=" "><m:subfield code="a">A &amp; 𠮷</m:subfield></m:datafield>
  <m:datafield ind1=" " ind2="0" tag="670"><m:subfield code="a">&lt;典拠&gt;</m:subfield></m:datafield>
</m:record>`;

test('the plain spelling is read without the parser', () => {
  expect(scanPlainMarcXml(plain)?.dataFields).toEqual([
    { tag: '110', indicators: '2 ', subfields: [{ code: 'a', value: 'A & 𠮷' }] },
    { tag: '670', indicators: ' 0', subfields: [{ code: 'a', value: '<典拠>' }] },
  ]);
});

test('whatever the scanner reads, the XML parser reads alike', () => {
  const inserted = fc.constantFrom(
    '',
    ' ',
    '\r',
    '\n',
    '\t',
    '\0',
    '<',
    '>',
    '&',
    '&amp;',
    '&#65;',
    '"',
    ']]>',
    '<!---->',
    'é',
    '\uFFFE',
  );
  fc.assert(
    fc.property(fc.nat(plain.length), fc.nat(3), inserted, (at, removed, text) => {
      const xml = Buffer.from(plain.slice(0, at) + text + plain.slice(at + removed)).toString();
      const scanned = scanPlainMarcXml(xml);
      if (scanned) expect(parseAnyMarcXml(xml)).toEqual(scanned);
    }),
    { numRuns: 2000 },
  );
});
