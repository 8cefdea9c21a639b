import { join } from 'node:path';
import { marcXmlNamespace } from '@tenkyo/formats';
import type { MetadataFormat } from '@tenkyo/oai-pmh';
import { packageRoot } from '@tenkyo/platform';

export interface Sample {
  code: string;
  name: string;
  file: string;
  format: MetadataFormat;
  independent?: boolean;
  /** A table of this participant's ids against another's. */
  idTable?: string;
}

const marcxml: MetadataFormat = {
  prefix: 'marcxml',
  namespace: marcXmlNamespace,
  schema: 'http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd',
};

const marcxchange: MetadataFormat = {
  prefix: 'marcxchange',
  namespace: 'info:lc/xmlns/marcxchange-v2',
  schema: 'http://www.loc.gov/standards/iso25577/marcxchange-2-0.xsd',
};

export const textNamespace = 'urn:tenkyo:demo:text';

const text = (prefix: string): MetadataFormat => ({ prefix, namespace: textNamespace, schema: textNamespace });

/** In order of priority for the national heading. */
export const samples: Sample[] = [
  { code: 'ndl', name: '国立国会図書館', file: 'ndl.xml', format: marcxml, independent: true },
  { code: 'nii', name: '国立情報学研究所', file: 'nii.txt', format: text('nacsis') },
  { code: 'trc', name: '図書館流通センター', file: 'trc.xml', format: marcxchange },
  { code: 'nippan', name: '日本出版販売', file: 'nippan.txt', format: text('tagged') },
  { code: 'tokyo', name: '東京都立図書館', file: 'tokyo.csv', format: text('csv'), idTable: 'tokyo-trc.csv' },
];

/** Bibliographic records that cite the sample names by their ids. */
export const sampleWorks = { code: 'ndl', file: 'ndl-books.xml' };

export const samplePath = (file: string) => join(packageRoot, 'samples', file);
