function pairsAmong(keys) {
  const seen = new Map();
  let pairs = 0;
  for (const key of keys) {
    pairs += seen.get(key) ?? 0;
    seen.set(key, (seen.get(key) ?? 0) + 1);
  }
  return pairs;
}

/** Pairwise precision and recall of a crosswalk, against the identity behind each participant's local ids. */
export function accuracy(crosswalk, truth) {
  const [serials, identities] = [[], []];
  for (const [, serial, participant, localId] of crosswalk.matchAll(/^TK(\d{9}).\t\w+\t(\w+)\t(\w+)$/gm)) {
    serials.push(Number(serial));
    identities.push(truth[participant].get(localId));
  }
  const right = pairsAmong(serials.map((serial, at) => serial * 2 ** 24 + identities[at]));
  return { placed: serials.length, precision: right / pairsAmong(serials), recall: right / pairsAmong(identities) };
}
