// Gives valid documents one mistake each, and counts the results in which every error is at that mistake.

import { createRequire } from 'node:module';
import { compile, createCatalog } from '@schema-catalog/core/runtime';
import { storeCases } from '../tests/support/suites.js';
import { row } from './measure.js';
import { PEERS } from './peers.js';

const require = createRequire(import.meta.url);
const TRIES_PER_DOCUMENT = 12;

/** The same numbers from 0 to 1 in every run. */
function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const pointerOf = (path) => path.map((key) => `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

function pathsIn(value, path = []) {
  if (typeof value !== 'object' || !value) return [];
  return Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])]);
}

function misspelt(text, random) {
  const at = Math.floor(random() * text.length);
  return text.slice(0, at) + (random() < 0.5 ? '' : `${text[at]}q`) + text.slice(at + 1);
}

/** Each makes its mistake in the member of a holder, and returns the names that are concerned if it is about names. */
const MISTAKES = [
  {
    fits: (value) => typeof value === 'string' && value.length > 1,
    make: (holder, key, random) => void Reflect.set(holder, key, misspelt(holder[key], random)),
  },
  {
    fits: () => true,
    make: (holder, key) => void Reflect.set(holder, key, typeof holder[key] === 'string' ? 7 : 'text'),
  },
  { fits: (_, holder) => !Array.isArray(holder), make: (holder, key) => delete holder[key] && [key] },
  {
    fits: (_, holder) => !Array.isArray(holder),
    make(holder, key, random) {
      const name = misspelt(key, random);
      holder[name] = holder[key];
      delete holder[key];
      return [key, name];
    },
  },
];

function withMistake(document, kind, random) {
  const data = structuredClone(document);
  const holderOf = (path) => path.slice(0, -1).reduce((value, key) => value[key], data);
  const paths = pathsIn(data).filter((path) => kind.fits(holderOf(path)[path.at(-1)], holderOf(path)));
  const path = paths[Math.floor(random() * paths.length)];
  return path && { data, path, names: kind.make(holderOf(path), path.at(-1), random) };
}

/** A wrong value is the place of its errors. A missing or misspelt name is that of its object's that name no other. */
function isAt({ path, names }, location, name) {
  if (!names) return location === pointerOf(path);
  const parent = path.slice(0, -1);
  if (location === pointerOf(parent)) return name === undefined || names.includes(name);
  return names.some((each) => `${location}/`.startsWith(`${pointerOf([...parent, each])}/`));
}

async function shares(cases, seed) {
  const catalog = createCatalog({ schemas: cases.map((each) => each.schema) });
  const compileWithAjv = await PEERS.Ajv(cases);
  const random = seeded(seed);
  const counts = { all: 0, ours: 0, ajv: 0 };
  for (const entry of cases.filter((each) => each.valid.length)) {
    const { is, validate } = compile(catalog, entry.id, { formats: false });
    const ajv = compileWithAjv(entry, { allErrors: true });
    for (const { data } of entry.valid.filter((each) => is(each.data))) {
      for (let index = 0; index < TRIES_PER_DOCUMENT; index++) {
        const mistake = withMistake(data, MISTAKES[index % MISTAKES.length], random);
        const errors = mistake && validate(mistake.data).errors;
        if (!errors) continue;
        const isRight = errors.every((each) => isAt(mistake, each.instanceLocation, each.cause));
        const named = ({ params }) => params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty;
        counts.all++;
        counts.ours += isRight;
        counts.ajv += !ajv(mistake.data) && ajv.errors.every((each) => isAt(mistake, each.instancePath, named(each)));
        if (!isRight && process.env.BENCH_VERBOSE)
          console.error(
            entry.name,
            index % MISTAKES.length,
            pointerOf(mistake.path),
            errors
              .slice(0, 3)
              .map((each) => `${each.instanceLocation} ${each.message}`)
              .join(' | '),
          );
      }
    }
  }
  return counts;
}

function webhookCases() {
  const schema = { ...require('@octokit/webhooks-schemas'), $id: 'https://bench.example/webhooks.json' };
  const valid = require('@octokit/webhooks-examples').flatMap(({ examples }) => examples.map((data) => ({ data })));
  return [{ name: 'webhooks', id: schema.$id, schema, valid }];
}

export async function mistakes() {
  const seed = Number(process.env.BENCH_SEED ?? 1);
  const sets = [
    ['SchemaStore', await shares(storeCases(), seed), 99.2],
    ["GitHub's webhooks, which are mostly unions", await shares(webhookCases(), seed), 98],
  ];
  return sets.map(([name, { all, ours, ajv }, least]) =>
    row(
      `Results whose every error is at the one mistake: ${name}`,
      (100 * ours) / all,
      { least, unit: '%' },
      `Ajv with \`allErrors\` ${((100 * ajv) / all).toFixed(1)}%; ${all} documents`,
    ),
  );
}
