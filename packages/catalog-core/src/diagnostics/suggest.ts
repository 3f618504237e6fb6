/** Edits between two texts, a swap of neighbours counting as one; any number above `most` if there are more. */
function distance(left: string, right: string, most: number): number {
  if (Math.abs(left.length - right.length) > most) return Infinity;
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;
  const [a, b] = [left.slice(start), right.slice(start)];
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? before[j - 1]! : Infinity;
      row.push(Math.min(above[j]! - Number(a[i] === b[j]), above[j + 1]!, row[j]!, swap) + 1);
    }
    if (Math.min(...row) > most) return Infinity;
    [before, above] = [above, row];
  }
  return above[b.length]!;
}

/** The candidate that `text` is most likely a typo of. */
export function nearest(
  text: string,
  candidates: Iterable<string>,
  most: number = Math.min(4, Math.ceil(text.length / 3)),
): string | undefined {
  let best: string | undefined;
  for (const candidate of text.length > 2000 ? [] : candidates) {
    const edits = distance(text.toLowerCase(), candidate.toLowerCase(), most);
    if (edits <= most) [best, most] = [candidate, edits - 1];
  }
  return best;
}

/** "Did you mean …?", if a candidate is near enough. */
export function suggest(text: string, candidates: Iterable<string>, prefix = ''): string | undefined {
  const best = nearest(text, candidates);
  return best && `Did you mean ${prefix}${best}?`;
}
