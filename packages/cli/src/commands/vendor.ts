import { loadCommands } from '@schema-catalog/core/commands';
import type { Command } from '../commander.js';
import { define, pair, projectOptions, repeated } from '../flags.js';
import { conclude, reports } from '../reporting.js';

function header(value: string, earlier: Record<string, string> = {}): typeof earlier {
  const [name, content] = pair(value, ':', '"Authorization: Bearer …"');
  return { ...earlier, [name]: content };
}

export function addVendorCommand(program: Command): void {
  const description = 'copy hosted schemas into the project, over the network';
  reports(
    define(program, 'vendor [urls...]', description, ['vendor https://acme.example/person.json', 'vendor --missing']),
  )
    .option('--missing', 'fetch every http(s) ref that does not resolve')
    .option('--allow <prefix>', 'follow refs and redirects to other origins only under this URL; repeatable', repeated)
    .option(
      '--header <header>',
      'send this to the named origins, or with --missing to the allowed ones; repeatable',
      header,
    )
    .action(async (urls: string[], { missing, allow, header: headers }, command) => {
      const { vendor } = await loadCommands();
      if (!urls.length && !missing) command.error('error: name a URL, or pass --missing');
      if (missing && headers && !allow)
        command.error('error: with --missing, --allow has to say who may be sent the headers');
      const vendored = await vendor(projectOptions(command), urls, { missing, allow, headers });
      const result = { vendored, diagnostics: [] };
      await conclude(
        command,
        result,
        vendored.map(({ url, file }) => `Vendored ${url} as ${file}`).join('\n') ||
          'Nothing to fetch: it all resolves here already',
      );
    });
}
