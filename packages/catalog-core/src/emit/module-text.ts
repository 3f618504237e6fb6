import { type Code, code, identifier, indent, join } from '../compile/code.js';
import type { CompilationUnit, Need } from '../compile/compilation-unit.js';
import { writeErrorsOf, writeForm, writeValidator } from '../compile/write-functions.js';
import type { Node } from '../link/node.js';
import { groupBy } from '../spec/collections.js';

export type ModuleSystem = 'esm' | 'cjs';

/** A module's source, short of the syntax by which it imports and exports. */
export interface ModuleParts {
  unit: CompilationUnit;
  body: Code[];
  /** By the name outside. */
  exports: [name: string, local: Code][];
  /**
   * Whether all exports are function declarations, which CommonJS can then offer before a circle of modules asks for
   * them.
   */
  hoisted?: boolean;
}

/** The declarations and exports of a module that is the validator of one schema. */
export function validatorParts(unit: CompilationUnit, root: Node, schema: Code): ModuleParts {
  return {
    unit,
    body: [
      writeErrorsOf(unit, root),
      writeValidator(unit, root),
      writeForm(unit, root),
      code`const schema = ${schema};`,
    ],
    exports: [
      ...['is', 'validate', 'assert', 'form', 'schema'].map((name): [string, Code] => [name, identifier(name)]),
      ['default', code`validator`],
    ],
  };
}

const renaming = (from: Code, to: Code, word: Code): Code => (from.text === to.text ? from : code`${from}${word}${to}`);

export function moduleText(
  { unit, body, exports, hoisted }: ModuleParts,
  system: ModuleSystem,
  specifierOf: (need: Need) => string,
): string {
  const declarations = unit.finish();
  const imports = [...groupBy(unit.needs, ([, need]) => specifierOf(need))].map(([specifier, needs]) => {
    const names = join(
      needs.map(([local, { name }]) =>
        renaming(identifier(name), identifier(local), system === 'esm' ? code` as ` : code`: `),
      ),
      ', ',
    );
    return system === 'esm'
      ? code`import { ${names} } from ${specifier};`
      : code`const { ${names} } = require(${specifier});`;
  });
  const content = [join(imports, '\n'), declarations, ...body];
  const assignments = join(
    exports.map(([name, local]) => code`exports.${identifier(name)} = ${local};`),
    '\n',
  );
  const parts =
    system === 'esm'
      ? [
          ...content,
          code`export { ${join(
            exports.map(([name, local]) => renaming(local, identifier(name), code` as `)),
            ', ',
          )} };`,
        ]
      : hoisted
        ? [code`"use strict";`, assignments, ...content]
        : [
            code`"use strict";`,
            ...content,
            code`Object.defineProperty(exports, "__esModule", { value: true });\n${assignments}`,
          ];
  return indent(
    join(
      parts.filter((part) => part.text),
      '\n\n',
    ),
  );
}
