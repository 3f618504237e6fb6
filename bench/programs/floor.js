import { readFileSync } from 'node:fs';
import glob from 'fast-glob';

let count = 0;
for (const file of glob.sync('**/*.json', { cwd: process.argv[2], absolute: true }))
  if (JSON.parse(readFileSync(file, 'utf8'))) count++;
console.log(count);
