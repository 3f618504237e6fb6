// Numbers are reasoned about as the decimals that they are written as, which is how `multipleOf` is validated.

import { type Facts, firstFound, type Outcome, type Search } from './outcome.js';
import type { Term } from './terms.js';

const MOST_TRIES = 500;

/** A number's digits as a whole number, and how many of them stand behind the point. */
function decimalOf(number: number): [digits: bigint, places: number] {
  const [mantissa = '', exponent] = number.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), (mantissa.split('.')[1]?.length ?? 0) - Number(exponent)];
}

const greatestDivisor = (left: bigint, right: bigint): bigint => (right ? greatestDivisor(right, left % right) : left);
const floorOf = (dividend: bigint, divisor: bigint): bigint => dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);

export function findNumber(facts: Facts, search: Search): Outcome {
  const [lower, upper] = [facts.wanted('above'), facts.refused('above')];
  const [divisors, avoided] = [facts.wanted('multipleOf'), facts.refused('multipleOf')];
  const excluded = facts.refused('enum').flatMap(({ values }) => [...values] as number[]);
  const written = [
    ...[...lower, ...upper].map(({ bound }) => bound),
    ...[...divisors, ...avoided].map(({ divisor }) => divisor),
    ...excluded,
  ];
  // On a grid that is this fine, any gap between those has several points that are no multiple of any.
  const places = Math.max(0, ...written.map((number) => decimalOf(number)[1])) + 2;
  const scaled = (number: number): bigint => {
    const [digits, own] = decimalOf(number);
    return digits * 10n ** BigInt(places - own);
  };
  const low = lower
    .map(({ bound, orEqual }) => scaled(bound) + (orEqual ? 0n : 1n))
    .sort((left, right) => Number(right - left))[0];
  const high = upper
    .map(({ bound, orEqual }) => scaled(bound) - (orEqual ? 1n : 0n))
    .sort((left, right) => Number(left - right))[0];
  const barred = new Set(excluded.map(scaled));
  const others = avoided.map(({ divisor }) => scaled(divisor));

  const onGrid = (step: bigint): Outcome => {
    if (others.some((other) => step % other === 0n)) return undefined;
    const [first, last] = [
      low === undefined ? undefined : -floorOf(-low, step),
      high === undefined ? undefined : floorOf(high, step),
    ];
    const start = first !== undefined && first > 0n ? first : last !== undefined && last < 0n ? last : 0n;
    const isInside = (index: bigint) =>
      (first === undefined || index >= first) && (last === undefined || index <= last);
    let obstacle: Term | undefined;
    for (let distance = 0n; isInside(start + distance) || isInside(start - distance); distance++) {
      if (distance > MOST_TRIES + barred.size) return { obstacle: obstacle ?? facts.literals[0]! };
      search.spend(1);
      for (const point of [start + distance, start - distance].filter(isInside).map((index) => index * step)) {
        if (barred.has(point) || others.some((other) => point % other === 0n)) continue;
        // JavaScript may not be able to hold it.
        const value = Number(`${point}e${-places}`);
        const broken = Number.isFinite(value) ? facts.brokenBy(value) : facts.literals[0];
        if (!broken) return { value };
        obstacle = broken;
      }
    }
    return obstacle && { obstacle };
  };

  if (divisors.length)
    return onGrid(
      divisors
        .map(({ divisor }) => scaled(divisor))
        .reduce((left, right) => (left / greatestDivisor(left, right)) * right),
    );
  const whole = 10n ** BigInt(places);
  const steps = [whole, whole / 2n, ...Array.from({ length: places }, (_, index) => whole / 10n ** BigInt(index + 1))];
  return firstFound(steps, onGrid);
}
