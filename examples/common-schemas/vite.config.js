import schemaCatalog from '@schema-catalog/vite-plugin';

export default {
  plugins: [schemaCatalog()],
  build: { lib: { entry: 'src/index.js', formats: ['es'], fileName: 'index' } },
};
