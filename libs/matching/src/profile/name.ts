import type { NameForm, Relation } from '@tenkyo/model';
import {
  foldWords,
  foldWritten,
  loosen,
  nameOrders,
  partLegalForm,
  partName,
  scriptOf,
  soundOf,
  type Script,
} from '@tenkyo/names';

/** One form of a name, folded once for all the comparisons that it takes part in. */
export interface Name {
  /** As the participant wrote it. */
  text: string;
  role: 'heading' | 'variant';
  relation?: Relation;
  written: string;
  script: Script;
  words: string[];
  /** How many of the words are the surname. None where the form does not say. */
  surnameLength: number;
  /** `written` in each order of surname and given name. */
  orders: string[];
  /** The sounds of its reading and romaji, in each order. */
  sounds: string[];
  looseSounds: string[];
  /** The words of the reading or romaji that has most. */
  spoken: string[];
  legalForm?: string;
}

type Form = NameForm & { relation?: Relation };

export function personalName(form: Form, role: Name['role']): Name {
  const parts = partName(form.name);
  const orders = nameOrders(parts);
  const readings = [form.reading, form.roman].flatMap((text) => (text ? [nameOrders(partName(text))] : []));
  return assemble(form, role, orders, readings, parts.surname.length);
}

export function corporateName(form: Form, role: Name['role']): Name {
  const { name, legalForm } = partLegalForm(form.name);
  const readings = [form.reading, form.roman].flatMap((text) => (text ? [[foldWords(partLegalForm(text).name)]] : []));
  const folded = assemble(form, role, [foldWords(name)], readings, 0);
  folded.legalForm = legalForm;
  return folded;
}

function assemble(form: Form, role: Name['role'], orders: string[][], readings: string[][][], surnameLength: number) {
  const words = orders[0] ?? [];
  const written = words.join('') || foldWritten(form.name);
  const script = scriptOf(written);
  const sounds: string[] = [];
  let spoken: string[] = [];
  for (const reading of script === 'kanji' ? readings : [...readings, orders]) {
    for (const order of reading) {
      const sound = soundOf(order);
      if (sound === undefined) break;
      if (!sounds.includes(sound)) sounds.push(sound);
      if (order.length > spoken.length) spoken = order;
    }
  }
  const name: Name = {
    text: form.name,
    role,
    relation: form.relation,
    written,
    script,
    words,
    surnameLength,
    orders: words.length > 1 ? orders.map((order) => order.join('')) : [written],
    sounds,
    looseSounds: sounds.map(loosen),
    spoken,
    legalForm: undefined,
  };
  return name;
}

/** A Western name without a comma is taken to be in direct order. */
export function westernParts({ words, surnameLength }: Name): { surname: string[]; forenames: string[] } {
  return surnameLength > 0
    ? { surname: words.slice(0, surnameLength), forenames: words.slice(surnameLength) }
    : { surname: words.slice(-1), forenames: words.slice(0, -1) };
}

export const overlap = <T>(a: readonly T[], b: readonly T[]) => a.some((item) => b.includes(item));
