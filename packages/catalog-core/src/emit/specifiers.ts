/**
 * What a generated module is: its kind, what it is of, and the folder of the package whose code it is for, if not the
 * project's.
 */
export type ModuleKey =
  | [kind: 'catalog' | 'support' | 'formats' | 'resolver']
  | [kind: 'custom', none?: '', importingPackage?: string]
  | [kind: 'id', ref: string, importingPackage?: string]
  | [kind: 'file', relativePath: string, importingPackage?: string]
  | [kind: 'document', uri: string, importingPackage?: string]
  | [kind: 'chunk', uri: string];

const SCHEME = 'schema-catalog:';

/** How generated code imports the file that the `validator.module` option names. */
export const USER_MODULE = `${SCHEME}user-module`;

/**
 * Bundlers give meaning to `#`, `%`, `!`, `?` and file endings, so the key is encoded. It is followed by a name
 * for people, which also names a chunk.
 */
export function specifierFor(key: ModuleKey): string {
  const name = (key[1]?.split(/[/:]/).at(-1) || key[0])
    .replace(/\.\w+$/, '')
    .replace(/\W+/g, '-')
    .slice(0, 40);
  return `${SCHEME}${Buffer.from(JSON.stringify(key.filter((part) => part !== undefined))).toString('base64url')}/${name}`;
}

export function keyOf(specifier: string): ModuleKey | undefined {
  const encoded = /^schema-catalog:([\w-]+)\//.exec(specifier)?.[1];
  return encoded ? JSON.parse(Buffer.from(encoded, 'base64url').toString()) : undefined;
}
