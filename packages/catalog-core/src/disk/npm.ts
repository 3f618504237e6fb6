import { messageOf } from '../diagnostics/diagnostic.js';

/** Set while npm is asked, because some versions run `prepare` regardless, and that may run this tool. */
export const PACKING = 'SCHEMA_CATALOG_PACKING';

export type NpmAnswer = { result: unknown; reason?: undefined } | { reason: string; code: string | undefined };

/**
 * Runs npm without scripts, as one line for a shell, since on Windows it is a batch file. With `--force`, it answers
 * for a package whose `devEngines` ask for another package manager too.
 * @param words must be safe in any shell; other values go by `settings`
 */
export async function askNpm(words: string, cwd: string, settings: Record<string, string> = {}): Promise<NpmAnswer> {
  const [{ exec }, { promisify }] = await Promise.all([import('node:child_process'), import('node:util')]);
  // Settings that an outer npm passes down, such as a workspace's, would apply to this one too.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(workspace|pack_destination|filter|dry_run)/i.test(name),
  );
  const own = Object.entries(settings).map(([name, value]) => [`npm_config_${name}`, value]);
  try {
    const { stdout } = await promisify(exec)(`npm ${words} --json --ignore-scripts --force`, {
      cwd,
      env: { ...Object.fromEntries([...inherited, ...own]), [PACKING]: '1' },
      maxBuffer: 1 << 28,
    });
    return { result: JSON.parse(stdout.slice(stdout.search(/^([[{]$|")/m))) };
  } catch (thrown) {
    const field = (name: string) =>
      new RegExp(`"${name}": "(.*)"`).exec((thrown as { stdout?: string }).stdout ?? '')?.[1];
    return { reason: field('summary') ?? messageOf(thrown).trim(), code: field('code') };
  }
}
