// Kinds of request body, each a schema and a way to make distinct documents for it.

let seed = 1;
const below = (limit) => {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
};
const pick = (items) => items[below(items.length)];
const several = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
const digits = (count, base = 10) => several(count, count, () => below(base).toString(base)).join('');
const two = (least, count) => `${least + below(count)}`.padStart(2, '0');
const word = () => several(2, 4, () => pick([...'bdfgklmnprst']) + pick([...'aeiou'])).join('');
const words = (least, most) => several(least, most, word).join(' ');
const price = () => below(100_000) / 100;

const date = () => `20${two(10, 20)}-${two(1, 12)}-${two(1, 28)}`;
const time = () => `${two(0, 24)}:${two(0, 60)}:${two(0, 60)}${pick(['Z', 'Z', `.${digits(3)}Z`, '+01:00'])}`;
const hostname = () => `${word()}.${pick(['example', 'example.com', 'example.org'])}`;
const path = () => several(1, 3, () => `/${word()}`).join('');

/** For each format that ajv-formats has too, an ordinary value. */
export const SAMPLES = {
  date,
  time,
  'date-time': () => `${date()}T${time()}`,
  duration: () => pick([`P${below(30)}D`, `PT${below(24)}H${below(60)}M`, `P${below(9)}Y${below(12)}M`]),
  email: () => `${word()}${pick(['', `.${word()}`, `+${word()}`])}@${hostname()}`,
  hostname,
  ipv4: () => several(4, 4, () => below(256)).join('.'),
  ipv6: () => pick([several(8, 8, () => digits(4, 16)).join(':'), `2001:db8::${digits(4, 16)}:${digits(2, 16)}`]),
  uri: () => `https://${hostname()}${path()}${pick(['', '', `?${word()}=${digits(3)}`])}`,
  'uri-reference': () => pick([path, SAMPLES.uri, () => `..${path()}#${word()}`])(),
  'uri-template': () => `https://${hostname()}${path()}{/${word()}}{?${word()},${word()}}`,
  uuid: () => [8, 4, 4, 4, 12].map((count) => digits(count, 16)).join('-'),
  'json-pointer': path,
  'relative-json-pointer': () => below(4) + path(),
  regex: () => `^${word()}[a-z]{1,${1 + below(9)}}$`,
};

// A field is its schema, a maker of values, and whether it may be left out.
const formatted = (format) => [{ type: 'string', format }, SAMPLES[format]];
const text = (most) => [{ type: 'string', minLength: 1, maxLength: 20 * most }, () => words(1, most)];
const among = (...values) => [{ type: 'string', enum: values }, () => pick(values)];
const whole = (minimum, maximum) => [
  { type: 'integer', minimum, maximum },
  () => minimum + below(maximum - minimum + 1),
];
const MONEY = [{ type: 'number', minimum: 0, multipleOf: 0.01 }, price];
const FLAG = [{ type: 'boolean' }, () => pick([true, false])];
const optional = ([schema, make]) => [schema, make, true];
const list = ([items, make], least, most) => [
  { type: 'array', items, minItems: least, maxItems: 100 },
  () => several(least, most, make),
];

function object(fields) {
  const entries = Object.entries(fields);
  const schema = {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, [each]]) => [name, each])),
    required: entries.flatMap(([name, [, , isOptional]]) => (isOptional ? [] : name)),
    additionalProperties: false,
  };
  return [
    schema,
    () =>
      Object.fromEntries(
        entries.flatMap(([name, [, make, isOptional]]) => (isOptional && below(2) ? [] : [[name, make()]])),
      ),
  ];
}

/** So many alternatives, told apart by a tag. */
export function union(count) {
  const alternatives = Array.from({ length: count }, (_, index) =>
    object({ type: [{ const: `event.${index}` }, () => `event.${index}`], count: whole(0, 999), note: text(3) }),
  );
  return [{ oneOf: alternatives.map(([schema]) => schema) }, () => pick(alternatives)[1]()];
}

const SKU = [
  { type: 'string', pattern: '^[A-Z]{3}-\\d{4}$' },
  () => `${word().slice(0, 3).toUpperCase()}-${digits(4)}`,
];
const ADDRESS = object({
  street: text(3),
  city: text(1),
  postcode: [{ type: 'string', pattern: '^\\d{5}$' }, () => digits(5)],
  country: among('DE', 'FR', 'ES', 'IT'),
});
const event = (type, fields) =>
  object({ type: [{ const: type }, () => type], id: formatted('uuid'), at: formatted('date-time'), ...fields });
const EVENTS = [
  event('view', { url: formatted('uri') }),
  event('login', { ip: formatted('ipv4'), remembered: FLAG }),
  event('search', { query: text(4), results: whole(0, 500) }),
  event('purchase', { sku: SKU, amount: MONEY }),
  event('share', { to: formatted('email') }),
  event('logout', {}),
];

export const BODIES = {
  payment: object({
    id: formatted('uuid'),
    email: formatted('email'),
    createdAt: formatted('date-time'),
    returnUrl: formatted('uri'),
    sku: SKU,
    net: MONEY,
    tax: MONEY,
    total: MONEY,
  }),
  order: object({
    customer: formatted('uuid'),
    address: ADDRESS,
    lines: list(object({ sku: SKU, quantity: whole(1, 20), price: MONEY, note: optional(text(4)) }), 1, 5),
    deliverOn: optional(formatted('date')),
    gift: optional(FLAG),
  }),
  signup: object({
    name: text(2),
    email: formatted('email'),
    born: optional(formatted('date')),
    website: optional(formatted('uri')),
    plan: among('free', 'team', 'business'),
    news: FLAG,
  }),
  search: object({
    query: text(4),
    page: whole(1, 50),
    sort: optional(among('price', 'date', 'name')),
    filters: list(object({ field: text(1), operator: among('is', 'not', 'has'), value: text(2) }), 0, 3),
  }),
  events: object({ events: list([{ oneOf: EVENTS.map(([schema]) => schema) }, () => pick(EVENTS)[1]()], 1, 6) }),
};

/** A copy with one plain value dropped, spoilt or of another type, at any depth. */
export function withMistake(document) {
  const key = pick(Object.keys(document));
  const value = document[key];
  const wrong =
    typeof value === 'object' && Object.keys(value).length
      ? withMistake(value)
      : pick([undefined, null, typeof value === 'string' ? `${value} !` : -1]);
  return Array.isArray(document) ? document.with(key, wrong ?? null) : { ...document, [key]: wrong };
}
