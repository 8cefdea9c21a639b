import { lastUnit, significantWords, stemOf } from './stem';

test('a stem lacks the generic ending, unless too little would be left', () => {
  expect(['雄山閣出版', 'コナミホールディングス', '神社'].map(stemOf)).toEqual(['雄山閣', 'コナミ', '神社']);
});

test('significant words are sorted and lack particles', () => {
  expect(significantWords(['university', 'of', 'tokyo'])).toEqual(['tokyo', 'university']);
});

test('a full stop parts units, but not after an abbreviation', () => {
  expect(lastUnit('Universidade do Porto. Faculdade de Letras')).toBe('Faculdade de Letras');
  expect(lastUnit('St. Andrews Society')).toBeUndefined();
});
