import nodeModule from 'node:module';

/**
 * Has Node keep compiled code between runs, in the user's own cache folder. Node would choose the
 * temporary folder, which other users can write to. Without a cache, a command only starts later.
 */
export function keepCompiledCode(): void {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
  // Node 20 has no such cache.
  if (caches) nodeModule.enableCompileCache?.(`${caches}/rateledger`);
}
