import { CronExpressionParser } from 'cron-parser';

/** The first time after `moment` that a schedule names. */
export const nextTime = (cron: string, moment: Date) =>
  CronExpressionParser.parse(cron, { currentDate: moment }).next().toDate();

export function isCron(expression: string): boolean {
  try {
    nextTime(expression, new Date());
    return /^@|^(\S+\s+){4}\S/.test(expression);
  } catch {
    return false;
  }
}
