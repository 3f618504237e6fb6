/** A format can only be tried on a string. These give some to try, and a pattern that all its strings match. */
export const KNOWN_FORMATS: Record<string, { samples: string[]; within?: string; implies?: string }> = {
  date: { samples: ['2024-01-31'], within: '^\\d{4}-\\d\\d-\\d\\d$' },
  time: { samples: ['12:00:00Z', '12:00:00.5+01:00'], within: '^\\d\\d:\\d\\d:\\d\\d.' },
  'date-time': {
    samples: ['2024-01-31T12:00:00Z', '2024-01-31T12:00:00.5+01:00'],
    within: '^\\d{4}-\\d\\d-\\d\\d[Tt]\\d\\d:\\d\\d:\\d\\d.',
  },
  duration: { samples: ['P1D'], within: '^[Pp]..' },
  email: { samples: ['a@example.com', 'a@b'], within: '[^]@[^]' },
  'idn-email': { samples: ['a@example.com', 'é@example.com'], within: '[^]@[^]' },
  hostname: { samples: ['example.com', 'a'], within: '[^]' },
  'idn-hostname': { samples: ['example.com', 'é.example'], within: '[^]' },
  ipv4: { samples: ['192.0.2.1', '1.1.1.1'], within: '^\\d{1,3}(\\.\\d{1,3}){3}$' },
  ipv6: { samples: ['2001:db8::1', '::'], within: '^(?=.*:.*:)[\\dA-Fa-f:.]+$' },
  uri: {
    samples: ['https://example.com/', 'http://example.com/', 'a:'],
    within: '^[A-Za-z][A-Za-z\\d+.-]*:',
    implies: 'uri-reference',
  },
  'uri-reference': { samples: ['/a', '#a'] },
  iri: {
    samples: ['https://example.com/', 'https://example.com/é'],
    within: '^[A-Za-z][A-Za-z\\d+.-]*:',
    implies: 'iri-reference',
  },
  'iri-reference': { samples: ['/a', '/é'] },
  'uri-template': { samples: ['/{a}'] },
  uuid: {
    samples: ['123e4567-e89b-42d3-a456-426614174000', '123E4567-E89B-42D3-A456-426614174000'],
    within: '^[\\dA-Fa-f]{8}(-[\\dA-Fa-f]{4}){3}-[\\dA-Fa-f]{12}$',
  },
  'json-pointer': { samples: ['/a'], within: '^(/|$)' },
  'relative-json-pointer': { samples: ['0/a'], within: '^\\d' },
  regex: { samples: ['^a'] },
};
