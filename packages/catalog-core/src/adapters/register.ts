// node --import schema-catalog/register app.js

import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Channel, Opened } from './node-hooks.js';
import { serveRequire } from './node-require.js';

/** From Node 22.15 on. */
const { registerHooks } = Module as { registerHooks?(hooks: object): void };

async function registerHere(): Promise<Opened> {
  const { open, required, resolve, load } = await import('./node-hooks.js');
  const opened = await open();
  registerHooks?.({ resolve, load });
  serveRequire(required);
  return opened;
}

function registerInThread(): Opened {
  const { port1, port2: port } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  // It returns once the hooks are ready. scripts/bundle.js puts them beside this file.
  Module.register<Channel>('./node-hooks.js', {
    parentURL: import.meta.url,
    data: { port, signal },
    transferList: [port],
  });
  serveRequire((...request) => {
    Atomics.store(signal, 0, 0);
    port1.postMessage(request);
    Atomics.wait(signal, 0, 0);
    return receiveMessageOnPort(port1)?.message;
  });
  return receiveMessageOnPort(port1)?.message;
}

const { diagnostics, failed, inputs } = registerHooks ? await registerHere() : registerInThread();
// As Node's own loader tells `node --watch` of a file.
if (inputs.length)
  await new Promise(
    (sent) => process.send?.({ 'watch:import': inputs.map((file) => pathToFileURL(file).href) }, sent) ?? sent(null),
  );
if (diagnostics) console.error(diagnostics);
if (failed) process.exit(1);
