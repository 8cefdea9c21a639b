/** A date of birth, death, founding or meeting, as the span of years that it allows. */
export interface LifeDate {
  earliest: number;
  latest: number;
  /** `MM-DD`, where known. */
  day?: string;
  /** For evidence. Empty where the date comes from a private note, which is never quoted. */
  text: string;
}

/** How far a date marked "about" or "perhaps" may be out. */
const ABOUT = 3;

export function lifeDate(edtf: string | undefined): LifeDate | undefined {
  if (edtf === undefined) return undefined;
  const [text, year, day, doubt] = /^(-?[\dX]{4})(?:-(\d\d-\d\d)|-\d\d)?([?~%])?$/.exec(edtf) ?? [];
  if (text === undefined || year === undefined) return undefined;
  const ends = [Number(year.replaceAll('X', '0')), Number(year.replaceAll('X', '9'))];
  const margin = doubt ? ABOUT : 0;
  return { earliest: Math.min(...ends) - margin, latest: Math.max(...ends) + margin, day, text };
}

/** The one year that a date names, even if with doubt. A decade or a century names none. */
export function yearOf(date: LifeDate | undefined): number | undefined {
  return date && date.latest - date.earliest <= 2 * ABOUT ? (date.earliest + date.latest) / 2 : undefined;
}
