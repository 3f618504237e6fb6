import { existsSync } from 'node:fs';
import type { Command } from './commander.js';

const SWITCH = /^(true|false|on|off|yes|no)$/;
const FORMATS_MEANING = '--formats and --no-formats say whether the keyword "format" is checked, and take no value';

/**
 * What to say to someone who has typed `--format` for `--formats` or the reverse, which commander would not always
 * notice.
 */
export function confusedFlag(command: Command, args: string[]): string | undefined {
  const choices = command.options.find((option) => option.long === '--format')?.argChoices;
  const has = (flag: string) => command.options.some((option) => option.long === flag);
  for (const [index, arg] of args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).entries()) {
    const [, flag, attached] = /^(--(?:no-)?formats?)(?:=(.*))?$/.exec(arg) ?? [];
    if (!flag) continue;
    const value = attached ?? args[index + 1] ?? '';
    if (flag.endsWith('s')) {
      const isValue = attached !== undefined || !existsSync(value);
      if (choices?.includes(value) && isValue) return `Did you mean --format ${value}? ${FORMATS_MEANING}.`;
      if (!has(flag) && choices) return `Did you mean --format? It takes ${choices.join(', ')}.`;
      if (has(flag) && SWITCH.test(value) && isValue) return `${FORMATS_MEANING}.`;
    } else if (flag === '--format' && choices?.includes(value)) continue;
    else if (has('--reporter') && /^(github|json)$/.test(value))
      return `Did you mean ${value === 'json' ? '--json' : '--reporter github'}?`;
    else if (has('--formats')) {
      const meant = flag === '--no-format' || /^(false|off|no)$/.test(value) ? '--no-formats' : '--formats';
      return `Did you mean ${meant}? ${FORMATS_MEANING}${choices ? `; --format says how to read the input: ${choices.join(', ')}` : ''}.`;
    }
  }
  return undefined;
}
