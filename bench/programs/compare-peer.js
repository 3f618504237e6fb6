// Answers, for each pair that it is sent, whether a peer takes the second schema to accept all that the first does.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';

const PEERS = {
  async jsoncompat() {
    const { initSync, check_compat } = await import('jsoncompat/jsoncompat_wasm.js');
    initSync({ module: readFileSync(createRequire(import.meta.url).resolve('jsoncompat/jsoncompat_wasm_bg.wasm')) });
    // It refuses any schema that names a draft before 2020-12.
    return (...schemas) =>
      check_compat(...schemas.map((each) => JSON.stringify({ ...each, $schema: undefined })), 'deserializer');
  },
  async 'json-schema-diff'() {
    const { diffSchemas } = (await import('json-schema-diff')).default;
    return async (sourceSchema, destinationSchema) => {
      // It would fetch these.
      if (/"\$ref":"[^#]/.test(JSON.stringify([sourceSchema, destinationSchema])))
        throw new Error('A ref to another file');
      return !(await diffSchemas({ sourceSchema, destinationSchema })).removalsFound;
    };
  },
};

const isContained = await PEERS[workerData]();
parentPort.on('message', async (schemas) => {
  const start = performance.now();
  try {
    parentPort.postMessage({ isContained: await isContained(...schemas), ms: performance.now() - start });
  } catch (thrown) {
    parentPort.postMessage({ isUsable: !(thrown instanceof WebAssembly.RuntimeError), ms: performance.now() - start });
  }
});
