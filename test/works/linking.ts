import { Readable } from 'node:stream';
import type { LinkingService, LinkTally } from '@tenkyo/registry';

/** Links a whole file in memory. */
export async function link(service: LinkingService, file: Buffer, columns: string[] = []) {
  const results: Buffer[] = [];
  let report = '';
  let tally: LinkTally;
  for await (const part of service.link('catalogue', Readable.from([file]), { columns })) {
    results.push(part.result);
    report += part.report;
    ({ tally } = part);
  }
  const bytes = Buffer.concat(results);
  return { bytes, text: bytes.toString(), report, tally };
}
