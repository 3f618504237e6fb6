import type { Document, Resource } from '../catalog/document.js';
import { isBuiltIn } from '../catalog/open.js';
import type { Address, PackedDialect } from '../catalog/packed.js';
import type { Source } from '../catalog/scope.js';
import type { ScopedRegistry } from '../catalog/scoped-registry.js';
import { code, indent, join } from '../compile/code.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Reach } from '../link/reach.js';
import { cached } from '../spec/collections.js';
import type { Dialect } from '../spec/dialect.js';
import { compareText } from '../spec/json.js';
import { resolveUri, resolveWithoutFragment } from '../spec/uri.js';
import { carried } from './excerpt.js';
import { specifierFor } from './specifiers.js';

export function chunkModule(document: Document, excerpts: Reach['excerpts']): string {
  return indent(code`export default ${JSON.stringify(carried(document, excerpts).value)};`);
}

function packedDialect({ draft, vocabularies, api, name, lenient, unknown }: Dialect): PackedDialect {
  if (api || lenient) return [draft, vocabularies, { api, name, lenient, unknown }];
  return vocabularies ? [draft, vocabularies] : [draft];
}

/** The names besides its id by which a resource may be asked for from outside. */
function otherNames({ own }: ScopedRegistry, resource: Resource): string[] {
  const source = resource.document.origin as Source;
  const names = [resource.uri, ...(!resource.pointer && source.fileUri ? [source.fileUri] : [])];
  const mapped = [...(own.mappings ?? [])].flatMap(([from, to]) =>
    from.endsWith('/')
      ? names.filter((name) => name.startsWith(to)).map((name) => from + name.slice(to.length))
      : names.includes(to)
        ? from
        : [],
  );
  return [
    ...(source.scope === own ? names.slice(1) : []),
    ...mapped,
    ...(resource.declaredId ? [resource.declaredId] : []),
  ];
}

/**
 * What `virtual:schema-catalog` is: some documents, and the outcome of every lookup among them.
 * @param chunkUri with it, each document is imported when it is needed
 */
export function catalogModule(
  registry: ScopedRegistry,
  { documents: roots, links, excerpts }: Pick<Reach, 'documents' | 'links' | 'excerpts'>,
  chunkUri?: (document: Document) => string,
): string {
  const documents = [...new Set([...roots, ...links.map((link) => link.resource.document)])];
  const indexes = new Map(documents.map((document, index) => [document, index]));
  const addressOf = ({ document, pointer }: Resource): Address =>
    pointer ? [indexes.get(document)!, pointer] : [indexes.get(document)!];

  const ids = new Map<string, Resource>();
  const aliases = new Map<string, Resource>();
  for (const resource of documents.flatMap((document) => carried(document, excerpts).resources)) {
    const faults: Diagnostic[] = [];
    const find = (name: string) => attempt(faults, () => registry.peek(resolveUri(name, registry.base), name));
    // From outside, an id means what it means in Node; one that only a dependency can see means this one.
    const outside = find(resource.uri) ?? (faults.length ? undefined : (ids.get(resource.uri) ?? resource));
    if (outside && indexes.has(outside.document))
      (isBuiltIn(resource.document) ? aliases : ids).set(resource.uri, outside);
    for (const name of otherNames(registry, resource))
      if (name !== resource.uri && find(name) === resource) aliases.set(name, resource);
  }

  const exceptions = new Map<Document, Map<string, Resource>>();
  for (const { from, value, resource } of links) {
    const uri = resolveWithoutFragment(value, from.resource.uri);
    if (uri === from.resource.uri || (ids.get(uri) ?? aliases.get(uri)) === resource) continue;
    cached(exceptions, from.resource.document, () => new Map<string, Resource>()).set(uri, resource);
  }

  const table = (resources: Map<string, Resource>) =>
    Object.fromEntries(
      [...resources]
        .sort(([left], [right]) => compareText(left, right))
        .map(([name, resource]) => [name, addressOf(resource)]),
    );
  const packed = documents.map((document) => {
    const { value, resources } = carried(document, excerpts);
    const regions = [
      ...(document.regions ?? []),
      ...resources.map((resource) => [resource.pointer, resource] as const),
    ];
    const dialects = regions.map(([pointer, { dialect }]) => [pointer, packedDialect(dialect)]);
    const described = document.root.kind && { index: code`indexDescribed`, parts: document.origin.described?.parts };
    const text = chunkUri ? code`() => import(${specifierFor(['chunk', chunkUri(document)])})` : JSON.stringify(value);
    const own = exceptions.get(document);
    return code`${{ uri: document.root.uri, listed: true, dialects: Object.fromEntries(dialects), ...described, ...(document.origin.shared && { shared: { dialects: [] } }), ...(own && { links: table(own) }), text }},`;
  });
  return indent(
    join(
      [
        code`import { ${documents.some(({ root }) => root.kind) ? code`indexDescribed, ` : code``}unpackCatalog } from ${specifierFor(['resolver'])};\n`,
        code`export default /* @__PURE__ */ unpackCatalog({`,
        code`base: ${registry.base},\nids: ${table(ids)},\naliases: ${table(aliases)},\ndocuments: [`,
        ...packed,
        code`],\n});`,
      ],
      '\n',
    ),
  );
}
