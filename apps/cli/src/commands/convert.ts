import { type Command, Option } from '@commander-js/extra-typings';
import { type Entry, outputFormats, readFile, type ReadOptions, Settlement, writeRecords } from '@tenkyo/formats';
import { type LocalRecord, Refusal } from '@tenkyo/model';
import { exitStatus } from '@tenkyo/platform';
import { columnsOption, encodingOption, formatOption, readingFrom } from '../terminal/options';
import { count, endProgress, printAll, showProgress, tell } from '../terminal/output';

const batchSize = 500;

class Conversion {
  readonly tally = { read: 0, written: 0, deletions: 0, skipped: 0, rejected: 0 };
  /** A fault of the whole file. The records before it are still written, as a well-formed file. */
  fault?: Refusal;
  private readonly settlement = new Settlement();

  async *records(file: string, reading: ReadOptions): AsyncGenerator<LocalRecord[]> {
    try {
      await this.read(file, reading);
      const batch: LocalRecord[] = [];
      for (const record of this.settlement.records(tell)) {
        this.tally.written++;
        if (batch.push(record) === batchSize) yield batch.splice(0);
      }
      yield batch;
    } finally {
      this.settlement.close();
    }
  }

  private async read(file: string, reading: ReadOptions) {
    try {
      for await (const entries of readFile(file, reading)) {
        for (const entry of entries) this.take(file, entry);
        showProgress(`${count(this.tally.read)} read`);
      }
    } catch (error) {
      if (!(error instanceof Refusal) || this.tally.read === this.tally.rejected) throw error;
      this.fault = error;
    } finally {
      endProgress();
    }
  }

  private take(file: string, entry: Entry) {
    if (entry.kind === 'identifiers') {
      throw new Refusal(
        'invalid',
        `${file} is a table of ids, which holds no names to convert; "tenkyo import" loads it.`,
      );
    }
    this.tally.read++;
    if (entry.kind === 'skipped') this.tally.skipped++;
    else if (entry.kind === 'rejected') {
      this.tally.rejected++;
      tell(`${entry.position}${entry.localId ? `, id ${entry.localId}` : ''}: rejected: ${entry.reason}.`);
    } else {
      if (entry.kind === 'deletion') this.tally.deletions++;
      else for (const warning of entry.warnings) tell(`${entry.position}: ${warning}.`);
      this.settlement.add(entry);
    }
  }
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .argument('<file>', 'a name file in any format that import reads, or - for standard input')
    .description('write a file in another format to standard output; needs no database')
    .addOption(new Option('--to <format>', 'what to write').choices(outputFormats).makeOptionMandatory())
    .addOption(formatOption)
    .addOption(encodingOption)
    .addOption(columnsOption)
    .option('--participant <code>', 'whose file it is, where its records do not say: trc joins printed forms')
    .action(async (file, { to, participant, ...flags }) => {
      const conversion = new Conversion();
      const records = conversion.records(file, { ...(await readingFrom(flags)), participant });
      await printAll(writeRecords(records, to, { onWarning: tell }));
      const counts = Object.entries(conversion.tally).filter(([name, number]) => number > 0 || name === 'written');
      tell(counts.map(([name, number]) => `${count(number)} ${name}`).join(', '));
      if (conversion.fault) throw conversion.fault;
      if (conversion.tally.rejected > 0) process.exitCode = exitStatus.someRejected;
    });
}
