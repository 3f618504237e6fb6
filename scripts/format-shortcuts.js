// For each format, a quick test that takes its everyday values and nothing that the library would refuse. The library
// judges the rest, and is loaded only then. Repetitions are spelt out, which V8 runs twice as fast.

const { raw } = String;
const whole = (source) => new RegExp(`^(?:${source})$`);

const HEX = raw`[\da-fA-F]`;
/** All but the 29th of February. */
const DATE = raw`\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const HOUR_AND_MINUTE = raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const TIME = raw`${HOUR_AND_MINUTE}:[0-5]\d(?:\.\d+)?(?:Z|[+-]${HOUR_AND_MINUTE})`;
/** No two hyphens stand together, so no label is punycode. */
const DOMAIN = raw`[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*`;
const EMAIL = raw`[\w+-]+(?:\.[\w+-]+)*@${DOMAIN}`;
const OCTET = raw`(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)`;
const GROUP = `${HEX}(?:${HEX}(?:${HEX}${HEX}?)?)?`;
const SOME_GROUPS = `(?:${GROUP}(?::${GROUP}(?::${GROUP})?)?)?`;

const IN_PATH = raw`[\w!$&-/:;=?@~]*`;
const PATH = `${IN_PATH}(?:%${HEX}${HEX}${IN_PATH})*(?:#${IN_PATH})?`;
const URL = raw`[a-z][a-z\d+]*:(?:\/\/[\w.-]+(?::\d+)?(?:(?=[/?#])${PATH})?|(?!\/\/)${PATH})`;
const REFERENCE = raw`${URL}|[\w.-]*(?:(?=\/(?!\/)|[?#])${PATH})?`;
const IN_TEMPLATE = raw`[\w!#$&-/:;=?@~]*`;

const ATOM = raw`[\w ,.:/@#=-]|\\[dsw./]|\[\^?(?:a-z|A-Z|0-9|[\w./])+\]`;
const TIMES = raw`(?:[*+?]|\{(?:\d\d?,?|[01],[1-9]\d?)\})?`;
const TERMS = `(?:${ATOM})${TIMES}|[|^$]`;
const PATTERN = raw`(?:${TERMS}|\((?:${TERMS})*\)${TIMES})*`;

const isShort = (length, source) => [raw`text.length < ${length}`, whole(source)];

/** Each is some conditions on `text` and patterns, all of which have to hold. */
export const SHORTCUTS = {
  date: [whole(DATE)],
  time: [whole(TIME)],
  'date-time': [whole(`${DATE}T${TIME}`)],
  email: [whole(EMAIL)],
  'idn-email': isShort(64, EMAIL),
  hostname: isShort(64, DOMAIN),
  'idn-hostname': isShort(64, DOMAIN),
  ipv4: [whole(Array(4).fill(OCTET).join(raw`\.`))],
  ipv6: [whole(`${Array(8).fill(GROUP).join(':')}|${SOME_GROUPS}::${SOME_GROUPS}`)],
  uri: [whole(URL)],
  iri: [whole(URL)],
  'uri-reference': [whole(REFERENCE)],
  'iri-reference': [whole(REFERENCE)],
  'uri-template': [whole(raw`${IN_TEMPLATE}(?:\{[+#./;?&]?\w+(?:,\w+)*\}${IN_TEMPLATE})*`)],
  uuid: [whole([8, 4, 4, 4, 12].map((count) => HEX.repeat(count)).join('-'))],
  regex: isShort(256, PATTERN),
  'json-pointer': ['text[0] === "/"', '!text.includes("~")'],
  'relative-json-pointer': ['text[1] === "/"', 'text[0] >= "0"', 'text[0] <= "9"', '!text.includes("~")'],
};
