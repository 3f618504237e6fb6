// Explains why a value matches no alternative of an `anyOf` or a `oneOf`. Tags rule alternatives out; of the rest, the
// one that needs the smallest repair is taken for the one that was meant.

import { isObject } from '../../spec/json.js';
import { escapeToken, member } from '../../spec/pointer.js';
import { hasType } from './checks.js';
import { costOf, type Explained, SUMMARY } from './repairs.js';
import { either, restated, summarize } from './summaries.js';
import { mustBeOneOf, mustHave } from './wording.js';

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

function at(data: unknown, path: string[]): unknown {
  let value = data;
  for (const key of path) value = member(value, key);
  return value;
}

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
  for (let index = 0; index < paths.length && left.length > 1; index++) {
    const tag = at(value, paths[index]!);
    const isNamed = ({ tags }: Outline) => tags?.[index] && (tags[index] as unknown[]).includes(tag);
    if (!left.some(isNamed)) continue;
    left = left.filter((outline) => !outline.tags?.[index] || isNamed(outline));
    // Deeper down, alternatives often differ by chance.
    if (!named.length && paths[index]!.length === paths[0]!.length) named = left.filter(isNamed);
  }
  return [left, named];
}

function valuesIn(outlines: Outline[], index: number): unknown[] {
  const values = new Set<unknown>();
  for (const { tags } of outlines) for (const value of tags![index] as unknown[]) values.add(value);
  return [...values];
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
    const value = at(data, path);
    if (tagged.some(({ tags }) => (tags![index] as unknown[]).includes(value))) continue;
    const all = valuesIn(tagged, index);
    const own = valuesIn(
      tagged.filter(({ branch }) => branch === nearest[0]),
      index,
    );
    if (!own.length || own.length === all.length) continue;

    const pointer = path.map((key) => `/${escapeToken(key)}`).join('');
    if (value !== undefined) {
      // Beside untagged ones, many alternatives are seldom one family.
      const values =
        (tagged.length < left.length && all.length > 10) || choice.loose?.includes(index)
          ? valuesIn(
              tagged.filter(({ branch }) => nearest.includes(branch)),
              index,
            )
          : all;
      const error = restated(summary, pointer, value, mustBeOneOf(values));
      error.keyword = 'enum';
      error.parameter = values;
      // One that has a pattern there, say, is an option too.
      const others = attempts.filter(
        ({ branch, errors: [only, more] }) =>
          !more && only?.instanceLocation === pointer && !tagged.some((outline) => outline.branch === branch),
      );
      if (others.length) error.message = either([error, ...others.map((attempt) => attempt.errors[0]!)]);
      return error;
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
  const branches: number[] = [];
  for (const { branch } of left) if (branch !== branches.at(-1)) branches.push(branch);
  if (branches.length !== 1) branches.push(-1);
  return { data, choice, left, named, branches, results: [], seen, mark: seen.length };
}

export function noteResult({ results, seen, mark, branches }: Trial, errors: Explained[] | undefined): void {
  results.push({ errors, marks: branches.length > 1 && seen.length > mark ? seen.splice(mark) : [] });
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
    ofTag[SUMMARY] = { cost: costOf(errors) };
    return [ofTag];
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
