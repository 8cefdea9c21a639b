/** Names begin DA or DB and works EA or EB. */
const nacsisId = /^[DE][AB]\d{7}[\dX]$/;

/** Whether an id of NACSIS-CAT's shape fails its check: weights 9 down to 1, modulo 11, with A as 1 and D as 4. */
export function failsCheck(id: string): boolean {
  if (!nacsisId.test(id)) return false;
  const valueOf = (character: string) => (character >= 'A' ? character.charCodeAt(0) - 64 : Number(character));
  let sum = 0;
  for (let at = 0; at < 9; at++) sum += valueOf(id.charAt(at)) * (9 - at);
  return '0123456789X'.charAt(sum % 11) !== id.charAt(9);
}
