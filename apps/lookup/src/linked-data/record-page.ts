import { hash } from 'node:crypto';
import { escapeAttribute as escape, linksOf, uriOf } from '@tenkyo/formats';
import { headingText, isNamed, type NameForm, nationalId, type NationalRecord } from '@tenkyo/model';
import type { Published } from '@tenkyo/store';
import { lifeOf, permanentUri, typeNames } from '../authorities/wording';
import { dataRepresentations } from './representations';

const style = `
:root { color-scheme: light dark; }
body { max-width: 46rem; margin: 0 auto; padding: clamp(0.75rem, 4vw, 3rem); font: 1rem/1.7 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: clamp(1.3rem, 5vw, 2rem); line-height: 1.3; }
header p, small, dt { margin: 0; opacity: 0.75; }
dl { display: grid; grid-template-columns: minmax(6rem, 1fr) 3fr; }
dt, dd { margin: 0; padding: 0.5rem 0.75rem 0.5rem 0; border-top: 1px solid #8884; }
dt { font-size: 0.875rem; }
ul { margin: 0; padding: 0; list-style: none; }
`;

/** Any site may frame the page, since OpenRefine shows it as a preview. */
export const pagePolicy = `default-src 'none'; style-src 'sha256-${hash('sha256', style, 'base64')}'`;

const link = (href: string, text: string) => `<a href="${escape(href)}">${escape(text)}</a>`;
const formOf = (form: NameForm) => `${escape(headingText(form))} <small>${escape(form.reading ?? '')}</small>`;

function row(label: string, items: string[]): string {
  const list = items.filter(Boolean).map((item) => `<li>${item}</li>`);
  return list.length > 0 ? `<dt>${label}</dt><dd><ul>${list.join('')}</ul></dd>` : '';
}

function facts(record: NationalRecord, baseUrl: string): string[] {
  const uri = permanentUri(baseUrl, record.id);
  const seeAlso = record.seeAlso
    .filter(isNamed)
    .map((other) => (other.id ? link(`/id/${other.id}`, headingText(other)) : formOf(other)));
  const sources = record.sources.map(({ participant, heading }) =>
    heading ? `${escape(participant)}: ${formOf(heading)}` : '',
  );
  const identifiers = linksOf(record).map((each) => {
    const address = uriOf(each);
    return `${escape(each.scheme)}: ${address ? link(address, each.value) : escape(each.value)}`;
  });
  const downloads = dataRepresentations.map(({ suffix, label }) => link(`/id/${record.id}.${suffix}`, label));
  return [
    row('生没年 Dates', [escape(lifeOf(record))]),
    row('職業・分野 Field', (record.occupations ?? []).map(escape)),
    row('場所 Places', (record.places ?? []).map(escape)),
    row('参照形 Variants', record.variants.map(formOf)),
    row('をも見よ See also', seeAlso),
    row(
      '注記 Notes',
      record.notes.map(({ text }) => escape(text)),
    ),
    row('出典 Citations', record.citations.map(escape)),
    row('参加機関 Participants', sources),
    row('識別子 Identifiers', identifiers),
    row('URI', [link(uri, uri)]),
    row('データ Data', [downloads.join(' · ')]),
  ];
}

function fateOf(published: Published | undefined): string {
  if (!published) return '<p>この ID の典拠はありません。There is no approved record with this id.</p>';
  const successors = published.successors.map(nationalId).map((id) => `<li>${link(`/id/${id}`, id)}</li>`);
  if (successors.length === 0) return `<p>取り下げられました。It was withdrawn: ${escape(published.reason ?? '')}</p>`;
  const sentence =
    published.status === 'merged' ? '統合されました。It was merged into:' : '分割されました。It was split into:';
  return `<p>${sentence}</p><ul>${successors.join('')}</ul>`;
}

function page(title: string, above: string, below: string): string {
  return `<!doctype html>
<html lang="ja">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} | Tenkyo</title>
<style>${style}</style>
<main><header><p>${escape(above)}</p><h1>${escape(title)}</h1></header>${below}</main>
</html>
`;
}

/** What a person sees at a permanent URI: the record, or what became of it. */
export function recordPage(id: string, published: Published | undefined, baseUrl: string): string {
  const record = published?.document;
  if (!record) return page(id, 'Tenkyo 典拠', fateOf(published));
  const { heading } = record;
  const readings = [heading.reading, heading.roman, heading.otherReading].filter(Boolean).join(' / ');
  const body = `<p>${escape(readings)}</p><dl>${facts(record, baseUrl).join('')}</dl>`;
  return page(headingText(heading), `${typeNames[record.type]} · ${record.id}`, body);
}
