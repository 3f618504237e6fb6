import { unitOf } from '../../catalog/description-places.js';
import type { Place } from '../../catalog/document.js';
import { code } from '../../compile/code.js';
import type { Node } from '../../link/node.js';
import { groupBy } from '../../spec/collections.js';
import { declareEach, validatorExports } from '../types/declarations.js';
import { pascalCase } from '../types/names.js';
import { VALIDATOR_TYPES } from '../validator-types.generated.js';
import { declarationsOf, type Flavour, type FolderEntry, specifierBetween, withHeader } from './layout.js';
import { LIBRARIES } from './scripts.js';

/** What a module exports in any case. */
const TAKEN = ['Data', 'is', 'validate', 'assert', 'schema', 'default'];

/** The named types that a named one mentions. */
function mentionedBy(start: Node, names: Map<Node, string>): Node[] {
  const nodes = new Set([start]);
  for (const node of nodes) if (node === start || !names.has(node)) for (const edge of node.edges) nodes.add(edge.node);
  return [...nodes].filter((node) => names.has(node));
}

/** A type's plain names: as types are usually written, and a definition's key as it stands. */
function plainNames({ name, node }: FolderEntry): string[] {
  const asWritten = node.place.pointer && /^[A-Za-z_$][\w$]*$/.test(name) ? [name] : [];
  return [...new Set([pascalCase([name.replace(/\.schema$/i, '')]), ...asWritten])].filter(
    (each) => !TAKEN.includes(each),
  );
}

/** The declarations of a folder of modules, laid out as its code is. */
export function folderDeclarations(
  entries: FolderEntry[],
  homeOf: (unit: Place) => string,
  flavours: Flavour[],
): [file: string, text: string][] {
  const { declarations, names } = declareEach(entries.map(({ node }) => node));
  const pathOf = (node: Node) => homeOf(unitOf(node.place));
  const homes = groupBy(declarations, ([node]) => pathOf(node));
  const validatorTypes = `${LIBRARIES}/validator`;

  return flavours.flatMap((flavour) => {
    const importLine = (from: string, to: string, types: string[]) =>
      `import type { ${types.join(', ')} } from ${code`${specifierBetween(from, to, flavour)}`.text};\n`;
    const shared = Array.from(homes, ([path, own]): [string, string] => {
      const mentioned = new Set(own.flatMap(([node]) => mentionedBy(node, names)));
      const imports = [...groupBy(mentioned, pathOf)]
        .filter(([other]) => other !== path)
        .map(([other, nodes]) =>
          importLine(
            path,
            other,
            nodes.map((node) => names.get(node)!),
          ),
        );
      return [path, [...(imports.length ? [imports.join('')] : []), ...own.map(([, text]) => text)].join('\n')];
    });
    const modules = entries.map((entry): [string, string] => {
      const { path, node } = entry;
      const name = names.get(node)!;
      const aliases = plainNames(entry).map((plain) => (plain === name ? name : `${name} as ${plain}`));
      const imports =
        importLine(path, validatorTypes, ['ValidationResult', 'Validator']) + importLine(path, pathOf(node), [name]);
      return [
        path,
        `${imports}\n${aliases.length ? `export type { ${aliases.join(', ')} };\n` : ''}${validatorExports(name, '', 'declare ')}`,
      ];
    });
    return [[validatorTypes, VALIDATOR_TYPES] as const, ...shared, ...modules].map(([path, text]): [string, string] => [
      declarationsOf(path, flavour),
      withHeader(text),
    ]);
  });
}
