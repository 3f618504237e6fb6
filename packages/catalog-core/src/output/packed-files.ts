import { failure } from '../diagnostics/diagnostic.js';
import { askNpm } from '../disk/npm.js';

/** The paths that `npm pack` would ship. No script runs, and nothing is written. */
export async function packedFiles(root: string, manifest: string): Promise<Set<string>> {
  const answer = await askNpm('pack --dry-run --offline', root);
  if (answer.reason !== undefined)
    throw failure('not-packed', `npm could not tell what it would pack: ${answer.reason}`, {
      file: manifest,
      hint: 'The package needs a name and a version, and npm has to be on the PATH.',
    });
  const [tarball] = Object.values(answer.result as Record<string, { files: { path: string }[] }>);
  return new Set(tarball?.files.map((file) => file.path.normalize()));
}
