import { membersOf, placeBelow, unwrapped } from '../catalog/description-places.js';
import type { Place } from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import type { Payload } from '../link/payload.js';
import { isSchema, type SchemaObject } from '../spec/json.js';
import { extend, member } from '../spec/pointer.js';
import { behindRefs } from './description-parts.js';

/** An example or a default, and the schema that it is to match. */
export interface Sample {
  value: unknown;
  /** Where it is written: a place, and the way on from there. */
  place: Place;
  suffix: string;
  /** There is none for one that cannot be held against a schema, such as the text of an XML document. */
  schema?: Place | undefined;
  /** It has to be valid as one of these. */
  payloads: (Payload | undefined)[];
}

/** A schema's examples and its default. */
export function samplesOfSchema(place: Place, { examples, example, default: fallback }: SchemaObject): Sample[] {
  const { api } = place.resource.dialect;
  const values: [string, unknown][] = Array.isArray(examples)
    ? examples.map((value, index) => [extend('', 'examples', index), value])
    : [];
  if (api && example !== undefined) values.push(['/example', example]);
  if (fallback !== undefined) values.push(['/default', fallback]);
  return values.map(([suffix, value]) => ({
    value,
    place,
    suffix,
    schema: place,
    payloads: api ? ['response', 'request'] : [undefined],
  }));
}

const isJson = (mediaType: string): boolean => /[/+]json\b|^\*\/\*/i.test(mediaType);

/** Finds the examples that a description has outside its schemas. */
export class DescriptionSamples {
  constructor(private readonly registry: Registry) {}

  of(part: Place): Sample[] {
    const name = part.kind?.name;
    if (name === 'message') return this.ofMessage(part);
    if (!['parameter', 'header', 'requestBody', 'response'].includes(`${name}`)) return [];
    const payload = name === 'parameter' || name === 'requestBody' ? 'request' : 'response';
    if (part.kind!.family === 'swagger')
      return Object.entries(member(part.schema, 'examples') ?? {}).flatMap(([type, value]) =>
        this.sample(part, extend('', 'examples', type), value, part, type, payload),
      );
    const media = membersOf(placeBelow(part, '/content')).flatMap(([type, each]) =>
      this.ofMedia(behindRefs(this.registry, each) ?? each, type, payload),
    );
    return part.kind!.family === 'openapi' ? [...this.ofMedia(part, 'application/json', payload), ...media] : [];
  }

  private sample(
    place: Place,
    suffix: string,
    value: unknown,
    owner: Place,
    mediaType: string,
    payload: Payload,
  ): Sample[] {
    const schema = placeBelow(owner, '/schema');
    if (!isSchema(schema.schema)) return [];
    // For other media types, a string is the text that is sent, and not the value that it stands for.
    const isValue = value !== undefined && (isJson(mediaType) || typeof value !== 'string');
    return [{ value, place, suffix, schema: isValue ? schema : undefined, payloads: [payload] }];
  }

  private ofMedia(media: Place, type: string, payload: Payload): Sample[] {
    const single = member(media.schema, 'example');
    const named = membersOf(placeBelow(media, '/examples')).flatMap(([, each]) => {
      const example = behindRefs(this.registry, each) ?? each;
      const key = member(example.schema, 'dataValue') === undefined ? 'value' : 'dataValue';
      return this.sample(
        example,
        `/${key}`,
        member(example.schema, key),
        media,
        key === 'value' ? type : 'application/json',
        payload,
      );
    });
    return [...(single === undefined ? [] : this.sample(media, '/example', single, media, type, payload)), ...named];
  }

  private ofMessage(message: Place): Sample[] {
    const traits = membersOf(placeBelow(message, '/traits')).map(([, each]) => behindRefs(this.registry, each) ?? each);
    return [message, ...traits].flatMap((owner) =>
      membersOf(placeBelow(owner, '/examples')).flatMap(([, example]) =>
        ['payload', 'headers'].flatMap((key) => {
          const value = member(example.schema, key);
          const schemas = [message, ...traits]
            .map((each) => unwrapped(placeBelow(each, `/${key}`)))
            .filter((each) => each.schema !== undefined && each.kind?.name !== 'unknown');
          return (value === undefined ? [] : schemas).map(
            (schema): Sample => ({
              value,
              place: example,
              suffix: `/${key}`,
              schema: schema.kind ? undefined : schema,
              payloads: [undefined],
            }),
          );
        }),
      ),
    );
  }
}
