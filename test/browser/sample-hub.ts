import { ogai, person, rohan, soseki } from '../support/records';
import { asWorks, book, catalogue } from '../works/books';
import type { Site } from './site';

export const MARKUP = '</script><img src=x onerror=alert(1)>"&';
const marked = (localId: string) =>
  person(localId, MARKUP, MARKUP, '1900-1950', {
    variants: [{ name: `v${MARKUP}` }],
    citations: [MARKUP],
    notes: [{ text: MARKUP }],
    seeAlso: [{ name: `s${MARKUP}` }],
  });

/** Opens the site on two small files and a few books. Gives the id of the record that has markup in every field. */
export async function openSampleHub(site: Site): Promise<string> {
  await site.open();
  await site.load('ndl', [
    soseki('n1', {
      variants: [{ name: '夏目, 金之助', reading: 'ナツメ, キンノスケ', roman: 'Natsume, Kinnosuke' }],
      citations: ['坊っちゃん'],
      notes: [{ text: 'For staff only', private: true }],
    }),
    ogai('n2'),
    rohan('n3'),
    person('n4', '吉田, 茂', 'ヨシダ, シゲル', '1878-1967'),
    person('n5', '吉田, 茂', 'ヨシダ, シゲル', '1885-1954'),
    marked('n6'),
  ]);
  await site.load('trc', [soseki('t1'), rohan('t2'), marked('t3'), person('t4', '吉田, 茂', 'ヨシダ, シゲル')]);
  const books = [
    book('b1', '三四郎', '700 $a 夏目, 漱石 $0 n1', '700 $a 森, 鷗外 $0 n2'),
    book('b2', '回想十年', '700 $a 吉田, 茂 $0 n4'),
    book('b3', '&lt;img src=x&gt;', '700 $a 吉田, 茂 $0 n5'),
  ];
  await site.load('ndl', catalogue(...books), asWorks);
  return site.idOf('ndl', 'n6');
}
