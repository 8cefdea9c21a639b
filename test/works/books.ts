import { collection } from '../support/records';

/** A field from `700 $a 夏目, 漱石 $0 n1`. */
function field(text: string): string {
  const subfields = [...text.matchAll(/\$(\w) (.*?)(?= \$\w |$)/g)].map(
    ([, code, value]) => `<subfield code="${code}">${value}</subfield>`,
  );
  return `<datafield tag="${text.slice(0, 3)}" ind1="1" ind2=" ">${subfields.join('')}</datafield>`;
}

/** A bibliographic record in MARCXML, made by NDL. */
export const book = (id: string, title: string, ...fields: string[]) =>
  [
    '<record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 i 4500</leader>',
    `<controlfield tag="001">${id}</controlfield><controlfield tag="003">JTNDL</controlfield>`,
    ...[`245 $a ${title}`, ...fields].map(field),
    '</record>',
  ].join('');

export const catalogue = (...books: string[]) => collection(books);

export const asWorks = { reading: { works: true } };

/** A MARCXML file's data fields, written as `field` takes them. */
export const fieldsOf = (xml: string) =>
  [...xml.matchAll(/<datafield tag="(\d+)".*?>(.*?)<\/datafield>/g)].map(
    ([, tag, content]) => tag + content.replace(/<subfield code="(\w)">(.*?)<\/subfield>/g, ' $$$1 $2'),
  );
