import { failure, messageOf } from '../diagnostics/diagnostic.js';

/** Set while npm is asked, because some versions run `prepare` regardless, and that may run this check. */
export const PACKING = 'SCHEMA_CATALOG_PACKING';

/**
 * One line for a shell, since on Windows npm is a batch file. With `--force`, npm answers for a package whose
 * `devEngines` ask for another package manager too.
 */
const LIST_FILES = 'npm pack --dry-run --json --ignore-scripts --offline --force';

/** The paths that `npm pack` would ship. No script runs, and nothing is written. */
export async function packedFiles(root: string, manifest: string): Promise<Set<string>> {
  const [{ exec }, { promisify }] = await Promise.all([import('node:child_process'), import('node:util')]);
  // Settings that an outer npm passes down, such as a workspace's, would apply to this one too.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(workspace|pack_destination|filter)/i.test(name)),
  );
  try {
    const { stdout } = await promisify(exec)(LIST_FILES, {
      cwd: root,
      env: { ...env, [PACKING]: '1' },
      maxBuffer: 1 << 28,
    });
    const [tarball] = Object.values<{ files: { path: string }[] }>(JSON.parse(stdout.slice(stdout.search(/^[[{]$/m))));
    return new Set(tarball?.files.map((file) => file.path.normalize()));
  } catch (thrown) {
    const reason =
      /"summary": "(.*)"/.exec((thrown as { stdout?: string }).stdout ?? '')?.[1] ?? messageOf(thrown).trim();
    throw failure('not-packed', `npm could not tell what it would pack: ${reason}`, {
      file: manifest,
      hint: 'The package needs a name and a version, and npm has to be on the PATH.',
    });
  }
}
