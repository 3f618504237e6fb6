// How a schema gets into a bundled description: as it is written, or translated into the description's dialect.

import { componentsOf, membersOf, placeBelow } from '../catalog/description-places.js';
import {
  detailsAt,
  type Place,
  type Reference,
  type Resource,
  setReference,
  uriOf,
  walk,
} from '../catalog/document.js';
import type { Registry } from '../catalog/registry.js';
import { failure } from '../diagnostics/diagnostic.js';
import { keyFor } from '../link/names.js';
import type { Edge, Node } from '../link/node.js';
import { isComponentName, mappingsOf, strictly } from '../spec/api-dialects.js';
import { descriptionField } from '../spec/description.js';
import type { Dialect } from '../spec/dialect.js';
import { IDENTITY_KEYWORDS } from '../spec/identifiers.js';
import { clone, equal, type Schema, type SchemaObject } from '../spec/json.js';
import { isDefinitions } from '../spec/keywords.js';
import { needsNullAlternative, plainForm } from '../spec/plain-form.js';
import { member, tokensOf } from '../spec/pointer.js';
import { sayInOpenApi } from './openapi-forms.js';
import { SeparateSchemas } from './separate-schemas.js';
import { untranslatable } from './translate.js';

/** Whether a schema means the same anywhere in a description, once its refs have been made pointers. */
export function fitsAsWritten(start: Place, description: Resource): boolean {
  const isOwn = start.resource.document === description.document;
  let fits = start.resource.dialect === description.dialect || isOwn;
  let hasId = false;
  const references = walk(start, ({ resource }, schema) => {
    hasId ||= resource.pointer !== '';
    // The readers of a bundle do not know that it is meant leniently. Swagger has no other way to say it.
    const { dialect } = resource;
    if (dialect.lenient && dialect.api !== 'swagger-2.0')
      fits &&=
        !needsNullAlternative(schema, dialect) &&
        equal(plainForm(schema, dialect), plainForm(schema, strictly(dialect)));
    if (!isOwn)
      fits &&=
        !Object.keys(schema).some((name) => IDENTITY_KEYWORDS.includes(name) || isDefinitions(name)) &&
        !equal(schema.required, []);
    else fits &&= resource.dialect === description.dialect || !('$ref' in schema);
  });
  const movesBase = hasId && description.dialect.api !== 'asyncapi';
  return (
    fits && !references.some(({ keyword }) => movesBase || keyword === '$dynamicRef' || keyword === '$recursiveRef')
  );
}

/** What only API descriptions have, which is kept where both spell it alike. */
function keepAnnotations(
  output: SchemaObject,
  node: Node,
  { api }: Dialect,
  refToPlace: (reference: Reference) => string,
): void {
  const { dialect } = node.place.resource;
  if (dialect.api?.split('-')[0] !== api!.split('-')[0]) return;
  for (const name of ['discriminator', 'xml', 'externalDocs'])
    if (node.written(name) !== undefined) output[name] = clone(node.written(name));
  dialect.eachMapping?.(output, (keyword, value) =>
    setReference(output, keyword, refToPlace({ place: node.place, keyword, value })),
  );
}

/** The keywords that draft-04 can say only with `not`, which Swagger lacks. */
function needingNegation(node: Node): string[] {
  const negates = ({ keyword, node: { place } }: Edge) =>
    ['then', 'else', 'contains'].includes(keyword) ||
    (place.schema === false && keyword !== 'additionalProperties' && !keyword.startsWith('unevaluated'));
  return node.edges.filter(negates).map((edge) => edge.keyword);
}

/** What translates schemas for a description. */
export function translatorFor(
  registry: Registry,
  { dialect, schema: description }: Resource,
  refTo: (node: Node) => string,
  refForMapping: (reference: Reference) => string,
  onDiscriminator: (place: Place, copy: SchemaObject) => void,
): SeparateSchemas {
  const { api, draft } = dialect;
  const field = descriptionField(description)!;
  const isOld = api === 'swagger-2.0' || api === 'openapi-3.0';
  const translator: SeparateSchemas = new SeparateSchemas(registry, {
    draft,
    isAnyTool: true,
    refTo,
    // These were idle where they stood, and must not come to life.
    accepts: (keyword) => !['nullable', 'x-nullable', 'discriminator'].includes(keyword),
    finish(output, node, beyondDraft) {
      // Swagger can add null only to a type that stands beside it.
      for (const [index, { node: choice }] of api === 'swagger-2.0' ? node.edgesOf('anyOf').entries() : []) {
        const target = choice.withConjuncts().at(-1)!;
        const isAlias = choice
          .withConjuncts()
          .slice(0, -1)
          .every((each) => Object.keys(each.keywords).join() === '$ref');
        if (target !== choice && isAlias && target.height !== Infinity)
          (output.anyOf as Schema[])[index] = translator.copy(target);
      }
      const [unsaid] = [
        ...beyondDraft,
        ...(api === 'swagger-2.0' ? needingNegation(node) : []),
        ...(isOld ? sayInOpenApi(output, api) : []),
      ];
      keepAnnotations(output, node, dialect, refForMapping);
      if (output.discriminator) onDiscriminator(node.place, output);
      if (!unsaid) return;
      // It may have been another keyword before it was translated.
      const origins =
        unsaid === 'items' ? ['prefixItems'] : [unsaid, 'if', 'contains', 'dependentRequired', 'dependentSchemas'];
      const keyword = origins.find((name) => name in node.keywords) ?? unsaid;
      const version = `${field} ${(description as SchemaObject)[field]}`;
      throw untranslatable(
        node.place,
        keyword,
        version,
        'OpenAPI 3.1 can say it. Or refer to a schema that does without it.',
      );
    },
  });
  return translator;
}

/** The schemas that a discriminator knows by their names, each with the value that chooses it. */
export function namedByDiscriminator(
  place: Place,
  targetOf: (reference: Reference) => Place,
): [tag: string, target: Place][] {
  const schema = place.schema as SchemaObject;
  const { document } = place.resource;
  const components = new Map(componentsOf(document).map((each) => [tokensOf(each.pointer).at(-1)!, each]));
  const refsIn = (holder: Place, keyword: string) =>
    membersOf(placeBelow(holder, `/${keyword}`)).flatMap(([, each]) => {
      const value = member(each.schema, '$ref');
      return typeof value === 'string' ? targetOf({ place: each, keyword: '$ref', value }) : [];
    });
  const mappings = mappingsOf(schema).map(({ tag, target, path }) => ({
    tag,
    isName: isComponentName(target),
    target: isComponentName(target) ? components.get(target) : targetOf({ place, keyword: path, value: target }),
  }));
  const choices = [...refsIn(place, 'oneOf'), ...refsIn(place, 'anyOf')];
  const heirs = choices.length
    ? []
    : [...components.values()].filter((each) => refsIn(each, 'allOf').some((base) => uriOf(base) === uriOf(place)));
  const implied = [...choices, ...heirs].filter(
    (each) => !mappings.some(({ tag, target }) => tag === keyFor(each) || (target && uriOf(target) === uriOf(each))),
  );
  return [
    ...mappings.flatMap(({ tag, isName, target }): [string, Place][] =>
      isName && tag && target ? [[tag, target]] : [],
    ),
    ...implied.map((each): [string, Place] => [keyFor(each), each]),
  ];
}

/** The text that a ref in an extension or a description names, such as a code sample. */
export function textNamedBy(place: Place): string {
  const ref = `${member(place.schema, '$ref')}`;
  const text = place.resource.document.origin.textBeside?.(ref);
  if (text !== undefined) return text;
  throw failure('missing-file', `${ref} is not a text file in the package`, {
    ...detailsAt(place, '/$ref'),
    hint: 'Correct the path, or write the text in its place.',
  });
}
