// One error that stands for those of several alternatives. This runs for every invalid choice, so it keeps to plain
// loops: `flatMap` and object spread each cost more than the rest of a report.

import { valueAt } from '../../spec/pointer.js';
import type { ValidationError } from '../validator.js';
import { costOf, type Explained, followsFrom, SUMMARY } from './repairs.js';
import { listed, mustBeOneOf } from './wording.js';

export const isSameLine = (left: ValidationError, right: ValidationError): boolean =>
  left.message === right.message && left.instanceLocation === right.instanceLocation;

export const allowedBy = ({ keyword, parameter }: ValidationError): unknown[] | undefined =>
  keyword === 'const' ? [parameter] : keyword === 'enum' ? (parameter as unknown[]) : undefined;

/** A copy without what it stands for. */
export function copied(error: Explained): Explained {
  const { keyword, message, instanceLocation, keywordLocation, absoluteKeywordLocation, parameter, value, cause } =
    error;
  return { keyword, message, instanceLocation, keywordLocation, absoluteKeywordLocation, parameter, value, cause };
}

/** The error of a choice, moved to the value that it is about. */
export function restated(
  summary: Explained,
  instanceLocation: string,
  value: unknown,
  message: string,
  meaning?: Explained[typeof SUMMARY],
): Explained {
  const error = copied(summary);
  error.instanceLocation = instanceLocation;
  error.value = value;
  error.message = message;
  if (meaning) error[SUMMARY] = meaning;
  return error;
}

const STARTS = ['must have the property ', 'must not have the property ', 'must be ', 'must ', ''];

/** Errors of one value as one message, of which any would do. */
export function either(options: Explained[]): string {
  const lists = options.filter(allowedBy);
  const messages = lists.length
    ? [lists[1] ? mustBeOneOf(([] as unknown[]).concat(...lists.map(allowedBy))) : lists[0]!.message]
    : [];
  for (const option of options)
    if (!allowedBy(option) && !messages.includes(option.message)) messages.push(option.message);
  if (messages.length === 1) return messages[0]!;
  const start = STARTS.find((each) => messages.every((message) => message.startsWith(each)))!;
  const rests = messages.map((message) => message.slice(start.length));
  if (start === STARTS[1]) return `must not have ${rests.length > 2 ? 'all of' : 'both'} ${listed(rests, 'and')}`;
  const needsComma = start === 'must ' || rests.some((rest) => rest.includes(' or ') && rest.includes('"'));
  return start + listed(rests, 'or', needsComma ? ', ' : ' ');
}

/** What some repairs that are as near as one another have in common, and one error for what they do not. */
export function summarize(repairs: Explained[][], summary: Explained, data: unknown): Explained[] {
  const common = repairs[0]!.filter((error) =>
    repairs.every((errors) => errors.some((other) => isSameLine(error, other))),
  );
  const rests = repairs.map((errors) =>
    errors.filter(
      (error, index) =>
        !common.some((other) => isSameLine(error, other)) && !(index && followsFrom(error, errors[index - 1]!)),
    ),
  );
  if (rests.some((rest) => !rest.length)) return common;

  const { instanceLocation, value } = rests[0]![0]!;
  const cost = costOf(rests[0]!);
  if (rests.every((rest) => rest.length === 1 && rest[0]!.instanceLocation === instanceLocation)) {
    const options: Explained[] = [];
    for (const [error] of rests) for (const option of error![SUMMARY]?.options ?? [error!]) options.push(option);
    common.push(restated(summary, instanceLocation, value, either(options), { cost, options }));
    return common;
  }
  let place = instanceLocation;
  const isInside = (error: Explained) => `${error.instanceLocation}/`.startsWith(`${place}/`);
  while (place && !rests.every((rest) => rest.every(isInside))) place = place.slice(0, place.lastIndexOf('/'));
  const inWords = (error: Explained) => `${error.instanceLocation.slice(place.length) || 'it'} ${error.message}`;
  const ways: string[] = [];
  for (const rest of rests) {
    const way = listed(rest.map(inWords), 'and', ' ', 3);
    if (!ways.includes(way) && ways.push(way) === 3) break;
  }
  const message = `needs one of these: ${ways.join('; or ')}`.slice(0, 600);
  common.push(restated(summary, place, place ? valueAt(data, place) : data, message, { cost }));
  return common;
}
