const MOST_REMEMBERED = 150_000;
const LONGEST_REMEMBERED = 12;

/** A pure function of a word, with its latest answers kept. The same surnames and given names come again and again. */
export function remembered(compute: (word: string) => string): (word: string) => string {
  const answers = new Map<string, string>();
  return (word) => {
    if (word.length > LONGEST_REMEMBERED) return compute(word);
    let answer = answers.get(word);
    if (answer === undefined) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answers.set(word, (answer = compute(word)));
    }
    return answer;
  };
}
