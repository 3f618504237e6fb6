import { unitOf } from '../../catalog/description-places.js';
import type { Place } from '../../catalog/document.js';
import { code } from '../../compile/code.js';
import type { Node } from '../../link/node.js';
import { groupBy } from '../../spec/collections.js';
import type { TypeOptions } from '../types/containers.js';
import { declareEach, validatorExports } from '../types/declarations.js';
import { pascalCase, spellingsOfKey } from '../types/names.js';
import { VALIDATOR_TYPES } from '../validator-types.generated.js';
import { declarationsOf, type Flavour, type FolderEntry, specifierBetween, withHeader } from './layout.js';
import { LIBRARIES } from './scripts.js';

/** What a module exports in any case. */
const TAKEN = ['Data', 'Output', 'form', 'is', 'validate', 'assert', 'schema', 'default'];

/** A type's plain names: as types are usually written, and a definition's key as it stands. */
function plainNames({ name, node }: FolderEntry): string[] {
  const plain = node.place.pointer ? spellingsOfKey(name) : [pascalCase([name.replace(/\.schema$/i, '')])];
  return plain.filter((each) => !TAKEN.includes(each));
}

/** The declarations of a folder of modules, laid out as its code is. */
export function folderDeclarations(
  entries: FolderEntry[],
  homeOf: (unit: Place) => string,
  flavours: Flavour[],
  options: TypeOptions,
): [file: string, text: string][] {
  const declared = declareEach(
    entries.map(({ node }) => node),
    { ...options, readonly: true },
  );
  const { declarations, names, outputs } = declared;
  const pathOf = (node: Node) => homeOf(unitOf(node.place));
  const homes = groupBy(declarations, ({ node }) => pathOf(node));
  const validatorTypes = `${LIBRARIES}/validator`;

  return flavours.flatMap((flavour) => {
    const importLine = (from: string, to: string, types: string[]) =>
      `import type { ${types.join(', ')} } from ${code`${specifierBetween(from, to, flavour)}`.text};\n`;
    const shared = Array.from(homes, ([path, own]): [string, string] => {
      const mentioned = new Set(own.flatMap(({ mentions }) => mentions));
      const imports = [...groupBy(mentioned, ({ node }) => pathOf(node))]
        .filter(([other]) => other !== path)
        .map(([other, shapes]) =>
          importLine(
            path,
            other,
            shapes.map(({ name }) => name!),
          ),
        );
      return [path, [...(imports.length ? [imports.join('')] : []), ...own.map(({ text }) => text)].join('\n')];
    });
    const modules = entries.map((entry): [string, string] => {
      const { path, node } = entry;
      // Under names that cannot be those of the module's own exports.
      const aliases = plainNames(entry).map((plain) => `_Data as ${plain}`);
      const types = importLine(path, pathOf(node), [
        `${names.get(node)} as _Data`,
        `${outputs.get(node)!.name} as _Output`,
      ]);
      const imports = importLine(path, validatorTypes, ['ValidationResult', 'Validator']) + types;
      return [
        path,
        `${imports}\n${aliases.length ? `export type { ${aliases.join(', ')} };\n` : ''}${validatorExports('_Data', '_Output', '', 'declare ')}`,
      ];
    });
    return [[validatorTypes, VALIDATOR_TYPES] as const, ...shared, ...modules].map(([path, text]): [string, string] => [
      declarationsOf(path, flavour),
      withHeader(text),
    ]);
  });
}
