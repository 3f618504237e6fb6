import schemaCatalog from '@schema-catalog/vite-plugin';

export default {
  plugins: [schemaCatalog()],
  // The script for Node then runs with no package.json beside it.
  environments: { ssr: { build: { rollupOptions: { output: { entryFileNames: '[name].mjs' } } } } },
};
