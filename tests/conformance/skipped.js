/** The optional tests of the official suite that are known to fail, and why. */
export const SKIPPED = [
  {
    tests: /^draft4\/zeroTerminatedFloats/,
    count: 1,
    reason: 'JavaScript cannot tell 1.0 from 1.',
  },
  {
    tests: /^draft7\/content\.json/,
    count: 4,
    reason: 'contentEncoding and contentMediaType are annotations here, as they are from 2019-09 on.',
  },
  {
    tests: /iri\.json: .*IPvFuture host with an uppercase/,
    count: 3,
    reason: 'The format library refuses an upper-case V in an IPvFuture address.',
  },
];
