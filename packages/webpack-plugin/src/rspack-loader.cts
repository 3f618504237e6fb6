interface Context {
  resource: string;
  cacheable(flag: boolean): void;
  getOptions(): { load(id: string): string };
}

/** Rspack reads no scheme by itself, and cannot be told when a module is stale; so this answers first, uncached. */
function pitch(this: Context): string {
  this.cacheable(false);
  return this.getOptions().load(this.resource);
}

export = { pitch };
