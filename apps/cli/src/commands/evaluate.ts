import type { Command } from '@commander-js/extra-typings';
import { exactJoin, type Figures, measure, type Share } from '@tenkyo/matching';
import { readLabelledSet } from '../evaluation/labelled-set';
import { runTrial } from '../evaluation/trial';
import { count, print, printJson, printTable } from '../terminal/output';

const percent = (value: number) => `${(100 * value).toFixed(1)}%`;
const interval = ({ low, high }: Share) => `(${percent(low)} to ${percent(high)})`;
const proportion = (share: Share) => (share.value === null ? 'none' : `${percent(share.value)} ${interval(share)}`);

const ROWS: Record<string, (figures: Figures) => string | number> = {
  recall: ({ recall }) => proportion(recall),
  reach: ({ reach }) => proportion(reach),
  'wrong links': ({ wrong }) => `${count(wrong.count)} of ${count(wrong.of)} ${interval(wrong)}`,
  'unsure links': ({ unsureLinks }) => unsureLinks,
  'unlabelled links': ({ unlabelledLinks }) => unlabelledLinks,
  'review queue': ({ queueSize }) => queueSize,
  'queue per true pair': ({ queuePerTruePair }) => queuePerTruePair?.toFixed(2) ?? 'none',
};

async function evaluate(folder: string, { json }: { json?: true }): Promise<void> {
  const { files, pairs } = await readLabelledSet(folder);
  const { records, outcome } = await runTrial(files);
  const sizes = { a: records.a.length, b: records.b.length };
  const matcher = measure(outcome, pairs);
  const baseline = measure({ links: exactJoin(records.a, records.b), queued: [], queueSize: 0 }, pairs);
  if (json) return printJson({ records: sizes, matcher, baseline });

  print(`${count(sizes.a)} × ${count(sizes.b)} records, ${count(matcher.recall.of)} true pairs, 95% intervals\n`);
  printTable(
    ['', 'matcher', 'baseline (exact join)'],
    Object.entries(ROWS).map(([name, show]) => [name, show(matcher), show(baseline)]),
  );
}

export function addEvaluateCommand(program: Command): void {
  program
    .command('evaluate')
    .argument('<folder>', 'holds two name files, a.* and b.*, and their labels in pairs.tsv')
    .description('measure the matcher on a labelled set, in a temporary database')
    .option('--json', 'print JSON')
    .action(evaluate);
}
