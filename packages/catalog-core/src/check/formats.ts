import type { Place } from '../catalog/document.js';
import { FORMATS } from '../compile/formats.generated.js';
import type { Settings } from '../compile/settings.js';
import { nearest } from '../diagnostics/suggest.js';
import { API_FORMATS } from '../spec/api-formats.js';
import { applies } from '../spec/dialect.js';
import type { SchemaObject } from '../spec/json.js';
import { member } from '../spec/pointer.js';

/** Names from other tools and older drafts, without their punctuation. */
const OTHER_NAMES: Record<string, string> = {
  url: 'uri',
  guid: 'uuid',
  timestamp: 'date-time',
  isodatetime: 'date-time',
  rfc3339: 'date-time',
  ipaddress: 'ipv4',
  ip: 'ipv4',
  regexp: 'regex',
  urlreference: 'uri-reference',
};

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

const knownFormats = ({ formats }: Settings): string[] => Object.keys({ ...FORMATS, ...(formats as object) });

/** A schema's format, if formats are checked and there is no check of that name. */
export function unknownFormatOf(place: Place, schema: SchemaObject, settings: Settings): string | undefined {
  const { format } = schema;
  if (typeof format !== 'string' || settings.formats === false || !applies(schema, place.resource.dialect, 'format'))
    return undefined;
  return knownFormats(settings).includes(format) || (place.resource.dialect.api && API_FORMATS.includes(format))
    ? undefined
    : format;
}

/** The known format that an unknown one was meant to be, if any. */
export function formatMeantBy(format: string, settings: Settings): string | undefined {
  const known = knownFormats(settings);
  const letters = lettersOf(format);
  return (
    (member(OTHER_NAMES, letters) as string | undefined) ??
    known.find((name) => lettersOf(name) === letters) ??
    nearest(format, known, format.length > 7 ? 2 : 1)
  );
}
