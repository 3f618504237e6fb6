// Validation with default settings, on hundreds of distinct documents.

import { compile, createCatalog } from '@schema-catalog/core/runtime';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Validator } from 'ata-validator';
import { Format } from 'typebox/format';
import { Compile } from 'typebox/schema';
import { geometricMean, row, times, US } from './measure.js';
import { BODIES, SAMPLES, union, withMistake } from './request-bodies.js';
import { timesOf } from './timers.js';

const DOCUMENTS = 500;
const THOROUGH = { rounds: 21, warmUpMs: 200 };

const many = (make) => Array.from({ length: DOCUMENTS }, make);
const validatorFor = (schema) => compile(createCatalog(), schema);

/** Without a precision, Ajv refuses prices such as 19.99. */
const ajvFor = (schema, options) => addFormats(new Ajv({ multipleOfPrecision: 6, ...options })).compile(schema);

const VERDICTS = {
  [US](schema) {
    const { validate } = validatorFor(schema);
    return (data) => validate(data).valid;
  },
  Ajv: ajvFor,
  'ata-validator'(schema) {
    const validator = new Validator(schema, { useDefaults: false });
    return (data) => validator.isValidObject(data);
  },
  TypeBox(schema) {
    Format.Reset();
    const validator = Compile(schema);
    return (data) => validator.Check(data);
  },
};

/** Each peer's time over that of the first. */
function leadsOn(label, validators, documents, verdict = true) {
  for (const [index, validate] of validators.entries())
    if (documents.some((each) => Boolean(validate(each)) !== verdict))
      throw new Error(`Contender ${index} is wrong on ${label}`);
  const results = timesOf(
    validators.map((validate) => [validate, documents]),
    THOROUGH,
  );
  if (process.env.BENCH_VERBOSE)
    console.error(label, results.map((ms) => `${((ms * 1e6) / documents.length).toFixed(0)} ns`).join(', '));
  return results.map((time) => time / results[0]);
}

/** A verdict for which every message has been read. */
function readAll(errors) {
  let sum = 0;
  for (const { message } of errors ?? []) sum += message.charCodeAt(message.length - 1);
  return !sum;
}

export function bodies() {
  const names = Object.keys(VERDICTS);
  const kinds = Object.entries(BODIES);
  const valid = kinds.map(([kind, [schema, make]]) =>
    leadsOn(
      kind,
      names.map((name) => VERDICTS[name](schema)),
      many(make),
    ),
  );
  const invalid = kinds.map(([kind, [schema, make]]) => {
    const [{ is, validate }, ajv] = [validatorFor(schema), ajvFor(schema, { allErrors: true })];
    const documents = JSON.parse(JSON.stringify(many(() => withMistake(make())))).filter((each) => !is(each));
    return leadsOn(
      `${kind}, invalid`,
      [(data) => readAll(validate(data).errors), (data) => ajv(data) || readAll(ajv.errors)],
      documents,
      false,
    )[1];
  });
  const leads = names.map((name, index) => [name, geometricMean(valid.map((each) => each[index]))]);
  const range = (numbers) => `${times(Math.min(...numbers))} to ${times(Math.max(...numbers))}`;
  const detail = leads
    .slice(1)
    .map(([name, lead], index) => `${times(lead)} ${name} (${range(valid.map((each) => each[index + 1]))})`);
  return [
    {
      ...row(
        'Valid request bodies, default settings: throughput over Ajv',
        leads[1][1],
        { least: 2, also: leads.slice(1).every(([, lead]) => lead > 1) },
        detail.join('; '),
      ),
      chart: {
        title: 'Throughput on valid request bodies, Ajv = 1 (more is better)',
        bars: leads.map(([name, lead]) => [name, leads[1][1] / lead]),
      },
    },
    row(
      'Invalid ones, with every message read: throughput over Ajv with `allErrors`',
      geometricMean(invalid),
      { least: 1 },
      range(invalid),
    ),
  ];
}

export function formats() {
  const leads = Object.entries(SAMPLES)
    .map(([format, make]) => {
      const schema = { type: 'string', format };
      return [format, leadsOn(format, [validatorFor(schema).is, ajvFor(schema)], many(make))[1]];
    })
    .sort(([, left], [, right]) => left - right);
  const detail = `${leads[0][0]}; ${times(geometricMean(leads.map(([, lead]) => lead)))} over all ${leads.length}`;
  return [row('The slowest format alone: throughput over ajv-formats', leads[0][1], { least: 1 }, detail)];
}

export function unions() {
  const [few, more] = timesOf(
    [50, 500].map(union).map(([schema, make]) => [VERDICTS[US](schema), many(make)]),
    // The engine optimises a function only after many calls, and here there are 500.
    { ...THOROUGH, warmUpMs: 3000 },
  );
  const inNanoseconds = (ms) => `${((ms * 1e6) / DOCUMENTS).toFixed(0)} ns`;
  return [
    row(
      'A union of 500 tagged alternatives: time over one of 50',
      more / few,
      { most: 2 },
      `${inNanoseconds(more)} over ${inNanoseconds(few)}`,
    ),
  ];
}
