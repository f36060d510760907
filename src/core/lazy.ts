import { createRequire } from 'node:module';

/** Loads a module on first use. Most runs need no image decoder and no checksum, and each adds to the start-up time. */
export function requireLazily<Module>(name: string): () => Module {
  let module: Module | undefined;
  return () => (module ??= createRequire(import.meta.url)(name) as Module);
}
