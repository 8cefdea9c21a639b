import { type Description, Refusal, yearsOf } from '@tenkyo/model';

/** A source's dates are kept as they come, but a person who types an end before the beginning has slipped. */
export function checkDates(description: Description, before?: Description): void {
  const { born, died } = yearsOf(description);
  const earlier = before && yearsOf(before);
  if (born === undefined || died === undefined || born <= died) return;
  if (earlier?.born === born && earlier.died === died) return;
  const fault = { field: description.death ? 'death' : 'heading.dates', message: 'must not end before it begins' };
  throw new Refusal('invalid', `${fault.field}: ${fault.message}.`, { errors: [fault] });
}
