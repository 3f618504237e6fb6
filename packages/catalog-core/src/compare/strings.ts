import { cached } from '../spec/collections.js';
import { member } from '../spec/pointer.js';
import { Automaton } from './automaton.js';
import { alphabetOf } from './character-sets.js';
import { KNOWN_FORMATS } from './known-formats.js';
import type { Facts, Outcome, Search } from './outcome.js';
import type { Term, Terms } from './terms.js';

const PLAIN_SAMPLES = ['text', 'a', 'other', 'b', '', '1', 'not valid', '(', '%', '\\'];
const LONGEST = 2_000_000;
/** How many texts that the automata accept are tried on what they cannot judge. */
const MOST_CANDIDATES = 20;

const automata = /* @__PURE__ */ new WeakMap<Terms, Map<string, Automaton | null>>();

/** One pattern's part in a search. */
interface Track {
  automaton: Automaton;
  isWanted: boolean;
}

function tracksFor(facts: Facts, { terms }: Search): Track[] {
  const known = cached(automata, terms, () => new Map<string, Automaton | null>());
  const track = (source: string | undefined, isWanted: boolean) => {
    const automaton = source === undefined ? null : cached(known, source, () => Automaton.of(source) ?? null);
    return automaton ? { automaton, isWanted } : [];
  };
  return [
    ...facts.wanted('pattern').flatMap(({ source }) => track(source, true)),
    ...facts.wanted('format').flatMap(({ name }) => track(formatNamed(name)?.within, true)),
    ...facts.refused('pattern').flatMap(({ source }) => track(source, false)),
  ];
}

const formatNamed = (name: string) => member(KNOWN_FORMATS, name) as (typeof KNOWN_FORMATS)[string] | undefined;

/** The texts that meet all that automata can judge, shortest first: one for each state that they can end in. */
function* textsFor(facts: Facts, search: Search): Generator<string> {
  const [least, most] = facts.sizes();
  const tracks = tracksFor(facts, search);
  const excluded = new Set(facts.refused('enum').flatMap(({ values }) => [...values] as string[]));
  const prefixes = new Set(
    [...excluded].flatMap((text) => [...text].map((_, end, all) => all.slice(0, end + 1).join(''))),
  );
  const letters = [...new Set([...excluded].flatMap((text) => [...text]))].map((letter) => [
    letter.codePointAt(0)!,
    letter.codePointAt(0)! + 1,
  ]);
  const sets = new Map(
    [...tracks.flatMap(({ automaton }) => [...automaton.sets.values()]), ...letters].map((set) => [`${set}`, set]),
  );
  const alphabet = alphabetOf([...sets.values()]);

  const queue = [{ text: '', length: 0, states: tracks.map(({ automaton }) => automaton.start) }];
  const seen = new Set<string>();
  for (const { text, length, states } of queue) {
    search.spend(1 + (alphabet.length >> 3), facts.literals.at(-1));
    if (
      length >= least &&
      !excluded.has(text) &&
      tracks.every(({ automaton, isWanted }, index) => automaton.accepts(states[index]!) === isWanted)
    )
      yield text;
    const mayBeExcluded = !length || prefixes.has(text);
    for (const character of length < most ? alphabet : []) {
      const next = tracks.map(({ automaton }, index) => automaton.after(states[index]!, character));
      if (
        tracks.some(({ automaton, isWanted }, index) => next[index] === (isWanted ? automaton.never : automaton.always))
      )
        continue;
      const longer = text + String.fromCodePoint(character);
      const key = `${next.map((state) => state.id)} ${Math.min(length + 1, least)} ${mayBeExcluded && prefixes.has(longer) ? longer : ''}`;
      if (seen.size < seen.add(key).size) queue.push({ text: longer, length: length + 1, states: next });
    }
  }
}

export function findString(facts: Facts, search: Search): Outcome {
  const [least, most] = facts.sizes();
  const formats = facts.wanted('format').flatMap(({ name }) => formatNamed(name) ?? []);
  if (least > most || formats.some(({ implies }) => facts.refused('format').some(({ name }) => name === implies)))
    return undefined;
  if (least > LONGEST) return { obstacle: facts.wanted('size').find((size) => size.least === least)! };

  const samples = [...formats.flatMap((format) => format.samples), ...PLAIN_SAMPLES];
  const padded = (text: string) => [text.padEnd(least, 'a'), text.padStart(least, 'a'), text.padStart(least, 'a.')];
  const firstFitting = (texts: string[]) => texts.find((text) => !facts.brokenBy(text));
  const simple = firstFitting(samples) ?? (least ? firstFitting(samples.flatMap(padded)) : undefined);
  if (simple !== undefined) return { value: simple };

  let obstacle: Term | undefined;
  let count = 0;
  for (const text of textsFor(facts, search)) {
    obstacle ??= facts.brokenBy(text);
    // What a format or an opaque pattern refuses may do with something before or after it.
    const value = firstFitting([text, ...samples.flatMap((sample) => [text + sample, sample + text])]);
    if (value !== undefined) return { value };
    if (++count === MOST_CANDIDATES) break;
  }
  return obstacle && { obstacle };
}
