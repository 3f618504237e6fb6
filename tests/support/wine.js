import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A Windows of its own in a folder, with Node for Windows. Its drive C: is `drive`. */
export async function startWine(folder, node) {
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    WINEPREFIX: path.join(folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  };
  let count = 0;

  /** Output goes to files, since Node cannot write to a pipe of Wine's. */
  function launch(program, args, { cwd = folder, env: more } = {}) {
    const files = ['out', 'err'].map((name) => path.join(folder, `${++count}.${name}`));
    const descriptors = files.map((file) => openSync(file, 'w'));
    const child = spawn(program, args, { cwd, env: { ...env, ...more }, stdio: ['ignore', ...descriptors] });
    descriptors.forEach(closeSync);
    const printed = () => ({ stdout: readFileSync(files[0], 'utf8'), stderr: readFileSync(files[1], 'utf8') });
    return { child, printed, ended: once(child, 'exit').then(([status]) => ({ status, ...printed() })) };
  }

  await launch('wine', ['winecfg', '-v', 'win10']).ended;
  return {
    drive: path.join(env.WINEPREFIX, 'drive_c'),
    start: (args, options) => launch('wine', [node, ...args], options),
    node: (args, options) => launch('wine', [node, ...args], options).ended,
    /** Its server ends by itself, a few seconds after the last program. */
    idle: () => launch('wineserver', ['--wait']).ended,
  };
}
