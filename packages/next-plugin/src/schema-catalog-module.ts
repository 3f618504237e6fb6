// Turbopack has no virtual modules. So ours are this file, with a query that the loader turns into code.

export {};
