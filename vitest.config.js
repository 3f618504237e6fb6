import { defineConfig } from 'vitest/config';

const shared = {
  // The packages run as built, through Node's own loader, as they do for users.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/schema-catalog-test-/] } },
  // Node would read these certificates at each of a thousand starts, and the tests reach only loopback.
  env: { NODE_EXTRA_CA_CERTS: '' },
  testTimeout: 120_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on two is half of them.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          include: ['tests/**/*.test.js'],
          exclude: ['**/node_modules/**', 'tests/installs/**', 'tests/windows/**'],
        },
      },
      { test: { ...shared, name: 'installs', include: ['tests/installs/*.test.js'], testTimeout: 600_000 } },
      { test: { ...shared, name: 'windows', include: ['tests/windows/*.test.js'], testTimeout: 600_000 } },
    ],
  },
});
