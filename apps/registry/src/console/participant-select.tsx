import type { Participant } from '@tenkyo/store';
import { fieldName, Select } from '@tenkyo/ui';

export function ParticipantSelect({
  participants,
  ...props
}: {
  participants: Participant[];
  value?: string;
  any?: string;
}) {
  const choices = participants.map(({ code, name }) => [code, name === code ? code : `${name} (${code})`] as const);
  return <Select name="participant" label={fieldName('participant')} choices={choices} {...props} />;
}
