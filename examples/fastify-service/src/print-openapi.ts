import { createServer } from './server.js';

const server = await createServer();
await server.ready();
console.log(JSON.stringify(server.swagger(), null, 2));
