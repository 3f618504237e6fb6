// Explains why a value matches no alternative of an `anyOf` or a `oneOf`. Tags rule alternatives out; of the rest, the
// one that needs the smallest repair is taken for the one that was meant.

import { isObject } from '../../spec/json.js';
import { escapeToken, member, valueAt } from '../../spec/pointer.js';
import type { ValidationError } from '../validator.js';
import { hasType } from './checks.js';
import type { Explained } from './repairs.js';
import { costOf, followsFrom, SUMMARY } from './repairs.js';
import { listed, mustBeOneOf, mustHave } from './wording.js';

/** What can be told of an alternative at a glance. One that is itself a choice has an outline for each of its own. */
export interface Outline {
  branch: number;
  types?: string[];
  /** The values that it allows for each of the choice's tags, or 0 if it does not say. */
  tags?: (unknown[] | 0)[];
}

export interface Choice {
  outlines: Outline[];
  /** The way to each value by which alternatives differ. */
  paths: string[][];
  /** Whether the first of those is named by a discriminator, and so counts even if no alternative checks it. */
  discriminated?: boolean;
  /** Those of the tags that are rather options: nothing requires them, and an alternative allows several values. */
  loose?: number[];
}

const at = (value: unknown, path: string[]): unknown => path.reduce(member, value);

/** Whether a value has a type or a tag that each outline of an alternative refuses. */
export function contradicts(value: unknown, { outlines, paths }: Choice, branch: number): boolean {
  const refuses = (values: unknown[] | 0, index: number) =>
    values && ![...values, undefined].includes(at(value, paths[index]!));
  return outlines.every(
    ({ branch: own, types, tags }) => own !== branch || (types && !hasType(value, types)) || tags?.some(refuses),
  );
}

/** The outlines that neither the value's type nor its tags rule out, and among them those that a tag names. */
function candidatesFor(value: unknown, { outlines, paths }: Choice): [Outline[], Outline[]] {
  let left = outlines.filter(({ types }) => !types || hasType(value, types));
  let named: Outline[] = [];
  paths.forEach((path, index) => {
    const tag = at(value, path);
    const matching = left.filter(({ tags }) => (tags?.[index] || []).includes(tag));
    if (!matching.length) return;
    left = left.filter((outline) => !outline.tags?.[index] || matching.includes(outline));
    // Deeper down, alternatives often differ by chance.
    if (!named.length && path.length === paths[0]!.length) named = matching;
  });
  return [left, named];
}

const lineOf = (error: ValidationError): string => `${error.instanceLocation} ${error.message}`;

const valuesOf = ({ keyword, parameter }: ValidationError): unknown[] | undefined =>
  keyword === 'const' ? [parameter] : keyword === 'enum' ? (parameter as unknown[]) : undefined;

/** Errors of one value as one message, of which any would do. */
function either(options: Explained[]): string {
  const values = options.flatMap((option) => valuesOf(option) ?? []);
  const messages = [
    ...new Set([
      ...(values.length ? [mustBeOneOf(values)] : []),
      ...options.flatMap((option) => (valuesOf(option) ? [] : option.message)),
    ]),
  ];
  const start =
    ['must have the property ', 'must not have the property ', 'must be ', 'must '].find((each) =>
      messages.every((message) => message.startsWith(each)),
    ) ?? '';
  const rests = messages.map((message) => message.slice(start.length));
  if (start.startsWith('must not') && rests.length > 1)
    return `must not have ${rests.length > 2 ? 'all of' : 'both'} ${listed(rests, 'and')}`;
  return (
    start +
    (start === 'must ' || rests.some((rest) => rest.includes(' or ') && rest.includes('"'))
      ? listed(rests, 'or', ', ')
      : listed(rests))
  );
}

/** What some repairs that are as near as one another have in common, and one error for what they do not. */
function summarize(repairs: Explained[][], summary: Explained, data: unknown): Explained[] {
  const lines = repairs.map((errors) => new Set(errors.map(lineOf)));
  const isCommon = (error: Explained) => lines.every((each) => each.has(lineOf(error)));
  const common = repairs[0]!.filter(isCommon);
  const rests = repairs.map((errors) =>
    errors.filter((error, index) => !isCommon(error) && !(index && followsFrom(error, errors[index - 1]!))),
  );
  if (rests.some((rest) => !rest.length)) return common;

  const all = rests.flat();
  const { instanceLocation, value } = all[0]!;
  const cost = costOf(rests[0]!);
  if (all.length === rests.length && all.every((error) => error.instanceLocation === instanceLocation)) {
    const options = all.flatMap((error) => error[SUMMARY]?.options ?? error);
    return [...common, { ...summary, instanceLocation, value, message: either(options), [SUMMARY]: { cost, options } }];
  }
  let place = instanceLocation;
  while (!all.every((error) => `${error.instanceLocation}/`.startsWith(`${place}/`)))
    place = place.slice(0, place.lastIndexOf('/'));
  const inWords = (error: Explained) => `${error.instanceLocation.slice(place.length) || 'it'} ${error.message}`;
  const ways = [...new Set(rests.map((rest) => listed(rest.map(inWords), 'and', ' ', 3)))];
  const message = `needs one of these: ${ways.slice(0, 3).join('; or ')}`.slice(0, 600);
  return [
    ...common,
    { ...summary, instanceLocation: place, value: valueAt(data, place), message, [SUMMARY]: { cost } },
  ];
}

/** The error of a tag that is wrong or missing, if the nearest alternative has one and others differ from it there. */
function errorOfTag(
  data: unknown,
  choice: Choice,
  left: Outline[],
  nearest: number[],
  attempts: { branch: number; errors: Explained[] }[],
  summary: Explained,
): Explained | undefined {
  const { errors } = attempts.find(({ branch }) => branch === nearest[0])!;
  for (const [index, path] of choice.paths.entries()) {
    const tagged = left.filter(({ tags }) => tags?.[index]);
    const valuesIn = (outlines: Outline[]) => [...new Set(outlines.flatMap(({ tags }) => tags![index] as unknown[]))];
    const all = valuesIn(tagged);
    const own = valuesIn(tagged.filter(({ branch }) => branch === nearest[0]));
    const value = at(data, path);
    if (!own.length || own.length === all.length || all.includes(value)) continue;

    const pointer = path.map((key) => `/${escapeToken(key)}`).join('');
    if (value !== undefined) {
      // Beside untagged ones, many alternatives are seldom one family.
      const values =
        (tagged.length < left.length && all.length > 10) || choice.loose?.includes(index)
          ? valuesIn(tagged.filter(({ branch }) => nearest.includes(branch)))
          : all;
      const error = { ...summary, keyword: 'enum', instanceLocation: pointer, parameter: values, value };
      // One that has a pattern there, say, is an option too.
      const others = attempts.flatMap(({ branch, errors: [only, more] }) =>
        !more && only?.instanceLocation === pointer && !tagged.some((outline) => outline.branch === branch) ? only : [],
      );
      return { ...error, message: either([error, ...others]) };
    }
    const missing = errors.find(
      ({ keyword, instanceLocation, cause }) =>
        keyword === 'required' && `${pointer}/`.startsWith(`${instanceLocation}/${escapeToken(cause!)}/`),
    );
    if (missing) return missing;
    if (choice.discriminated && !index && isObject(data))
      return { ...summary, keyword: 'required', message: mustHave(path[0]!), parameter: path, cause: path[0]! };
  }
  return undefined;
}

/** What it costs an alternative that no tag names to compete with one that a tag does. */
const UNNAMED = 8;
/** With more errors than this, the first of several alternatives that are as near will do. */
const MOST_COMPARED = 8;

/** The alternatives that are being tried on one value. Generated code loops over them, which takes no more stack. */
export interface Trial {
  data: unknown;
  choice: Choice;
  left: Outline[];
  named: Outline[];
  /** Those to report on; -1 is for the error that names them all. */
  branches: number[];
  results: { errors: Explained[] | undefined; marks: unknown[] }[];
  /** What has been evaluated, which in the end gains what the alternatives that are reported evaluate. */
  seen: unknown[];
  mark: number;
}

export function startTrial(data: unknown, choice: Choice, seen: unknown[] = []): Trial {
  const [left, named] = candidatesFor(data, choice);
  const branches = [...new Set(left.map((outline) => outline.branch))];
  return {
    data,
    choice,
    left,
    named,
    branches: branches.length === 1 ? branches : [...branches, -1],
    results: [],
    seen,
    mark: seen.length,
  };
}

export function noteResult({ results, seen, mark, branches }: Trial, errors: Explained[] | undefined): void {
  results.push({ errors, marks: branches.length > 1 ? seen.splice(mark) : [] });
}

export function explain({ data, choice, left, named, branches, results, seen }: Trial): Explained[] {
  const last = results.pop()!.errors ?? [];
  if (!results.length) return last;
  const summary = last[0]!;
  const attempts = results.map(({ errors = last, marks }, index) => {
    const branch = branches[index]!;
    const isUnnamed = named.length > 0 && !named.some((outline) => outline.branch === branch);
    return { branch, errors, marks, cost: costOf(errors) + (isUnnamed ? UNNAMED : 0) };
  });
  const least = attempts.reduce((cost, attempt) => Math.min(cost, attempt.cost), Infinity);
  const nearest = attempts.filter(({ cost }) => cost === least);
  const { errors } = nearest[0]!;

  const ofTag = errorOfTag(
    data,
    choice,
    left,
    nearest.map(({ branch }) => branch),
    attempts,
    summary,
  );
  if (ofTag) {
    // Nothing can be said of the rest, so all of it counts as evaluated.
    seen.push(true, null);
    return [{ ...ofTag, [SUMMARY]: { cost: costOf(errors) } }];
  }
  for (const { marks } of nearest) for (const each of marks) seen.push(each);
  return nearest.length > 1 && errors.length <= MOST_COMPARED
    ? summarize(
        nearest.map((attempt) => attempt.errors),
        summary,
        data,
      )
    : errors;
}

/** Errors as they are handed out: each line once, and no list of values beside a narrower one. */
export function distinctErrors(errors: Explained[]): ValidationError[] {
  const lines = errors.length > 1 ? new Set<string>() : undefined;
  const distinct = lines ? errors.filter((error) => lines.size < lines.add(lineOf(error)).size) : errors;
  const lists = lines ? distinct.filter(valuesOf).slice(0, 32) : [];
  const hasNarrower = (error: Explained) =>
    lists.some(
      (other) =>
        other.instanceLocation === error.instanceLocation &&
        valuesOf(other)!.length < valuesOf(error)!.length &&
        valuesOf(other)!.every((value) => valuesOf(error)!.includes(value)),
    );
  const needed = lists.length > 1 ? distinct.filter((error) => !valuesOf(error) || !hasNarrower(error)) : distinct;
  return needed.map((error) => {
    if (!error[SUMMARY]) return error;
    const { [SUMMARY]: _, ...plain } = error;
    return plain;
  });
}
