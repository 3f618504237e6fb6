import { createServer } from './server.js';

const server = await createServer();
console.log(await server.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }));
