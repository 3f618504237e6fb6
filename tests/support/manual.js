import { checkout, Folder } from './project.js';

export const blocksOf = (page) =>
  Array.from(new Folder(checkout).read(page).matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, text]) => ({
    language,
    text,
  }));

/** The code blocks of a page that begin with the name of their file, by that name. */
export function filesIn(page) {
  return Object.fromEntries(
    blocksOf(page).flatMap(({ text }) =>
      /^\/\/ (\S+\.\w+)\n/.test(text) ? [[text.slice(3, text.indexOf('\n')), text]] : [],
    ),
  );
}

/** The arguments of each of our commands on a page. */
export function commandsIn(page) {
  const lines = blocksOf(page).flatMap(({ language, text }) => (language === 'sh' ? text.split('\n') : []));
  return lines.flatMap((line) => {
    const [, args] = /^(?:npx )?schema-catalog (.*?)(?: +# .*)?$/.exec(line) ?? [];
    return args ? [args.match(/'[^']*'|\S+/g).map((arg) => arg.replace(/^'|'$/g, ''))] : [];
  });
}
