const { SchemaCatalogPlugin } = require('@schema-catalog/webpack-plugin');

module.exports = {
  context: __dirname,
  mode: 'production',
  target: 'node',
  entry: './src/main.js',
  output: { path: `${__dirname}/dist`, filename: 'main.cjs', clean: true },
  plugins: [new SchemaCatalogPlugin()],
};
