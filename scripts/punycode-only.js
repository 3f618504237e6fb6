// A `hostname` is ASCII, so of the tables for international names it needs only what a punycode label can decode to.
// This gives the library those in 3 kB instead of 50, and drops the messages that nobody reads.

import { readFileSync } from 'node:fs';
import { readJson } from './built-in-libraries.js';

const END_OF_UNICODE = 0x110000;

/** Directions that the rules treat alike. */
const DIRECTIONS = { AL: 'R', ET: 'ON', ES: 'ON', CS: 'ON', BN: 'ON' };

function byCodePoint(ranges) {
  const values = new Array(END_OF_UNICODE);
  for (const [first, last, value] of ranges) values.fill(value, first, last + 1);
  return values;
}

/** Runs of code points that are alike in being allowed, in direction and in joining. */
function runsIn({ props, ranges, bidi_ranges, joining_type_ranges }) {
  const [states, directions, joinings] = [ranges, bidi_ranges, joining_type_ranges].map(byCodePoint);
  const runs = [];
  for (let point = 0; point < END_OF_UNICODE; point++) {
    const isAllowed = props[states[point]] === 'valid' || props[states[point]] === 'deviation';
    const kind = isAllowed ? `${DIRECTIONS[directions[point]] ?? directions[point]} ${joinings[point] ?? 'U'}` : '';
    if (runs.at(-1)?.kind === kind) runs.at(-1).length++;
    else runs.push({ kind, length: 1 });
  }
  return runs;
}

function compactTables(file) {
  const tables = readJson(file);
  const runs = runsIn(tables);
  const kinds = [...new Set(runs.map(({ kind }) => kind))];
  const letters = runs.map(({ kind }) => String.fromCharCode(97 + kinds.indexOf(kind))).join('');
  const steps = tables.viramas.map((point, index) => point - (tables.viramas[index - 1] ?? 0));
  return `
    const ranges = [], bidi_ranges = [], joining_type_ranges = [], mappings = {};
    let first = 0, virama = 0;
    [${runs.map(({ length }) => length)}].forEach((length, index) => {
      const [direction, joining] = ${JSON.stringify(kinds)}["${letters}".charCodeAt(index) - 97].split(' ');
      const add = (list, value) => list.push([first, first + length - 1, value]);
      if (direction) add(ranges, 0), add(bidi_ranges, direction), add(joining_type_ranges, joining);
      first += length;
    });
    for (let upper = 65; upper <= 90; upper++) mappings[upper] = [upper + 32];
    module.exports = {
      props: ['valid', 'mapped'], uts46_ranges: [[65, 90, 1]], ranges, bidi_ranges, joining_type_ranges, mappings,
      viramas: [${steps}].map((step) => (virama += step)),
    };`;
}

export const punycodeOnly = {
  name: 'punycode-only',
  setup({ onLoad }) {
    onLoad({ filter: /idnaMappingTableCompact\.json$/ }, ({ path }) => ({ contents: compactTables(path) }));
    onLoad({ filter: /idn-hostname[\\/]index\.js$/ }, ({ path }) => ({
      contents: `function refuse() { throw 0; }\n${readFileSync(path, 'utf8').replace(/\bthrow\w+Error\(['`].*['`]\);/g, 'refuse();')}`,
    }));
  },
};
