import { t } from '../visit';

export const count = (number: number) => number.toLocaleString('en');

/** Rounded down, so that a doubt never reads as 100%. */
export const percent = (share: number) => `${Math.floor(share * 1000) / 10}%`;

const inJapan = new Intl.DateTimeFormat('sv', { timeZone: 'Asia/Tokyo', dateStyle: 'short', timeStyle: 'short' });

/** Every time is shown as in Japan, which the page says to those who may be elsewhere. */
export function Time({ at }: { at: Date | null }) {
  return at ? <time dateTime={at.toISOString()}>{inJapan.format(at) + t('', ' JST')}</time> : <>–</>;
}
