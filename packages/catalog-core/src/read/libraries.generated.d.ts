// Written by scripts/derive-sources.js. Reading is synchronous, and most runs need none of these libraries. So each is
// bundled into a function that runs on first use, which unlike a late `require` survives a user's own bundler too.

export declare function yamlLibrary(): Pick<
  typeof import('yaml'),
  'Composer' | 'Lexer' | 'Parser' | 'isAlias' | 'isMap' | 'isNode' | 'isScalar' | 'isSeq'
>;

export declare function jsoncLibrary(): Pick<
  typeof import('jsonc-parser'),
  'createScanner' | 'findNodeAtLocation' | 'parseTree' | 'printParseErrorCode' | 'visit'
>;

export declare function globLibrary(): { default: typeof import('picomatch') };
