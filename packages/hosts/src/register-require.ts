import Module from 'node:module';
import { extname } from 'node:path';
import { compileFile } from './register-hooks.ts';
import { splitImport } from './sync-compiler.ts';

/** Node 20 has no public hooks for `require`. These are the ones that tsx and Babel use. */
interface CommonJsLoader {
  readonly _extensions: object;
  readonly prototype: { load(id: string, ...rest: unknown[]): unknown };
  _resolveFilename(request: string, ...rest: unknown[]): string;
}

/** Lets `require` load a GraphQL file, with or without a query. */
export function hookRequire(): void {
  const loader = Module as unknown as CommonJsLoader;
  const { _resolveFilename: resolve, _extensions: extensions } = loader;
  loader._resolveFilename = (request, ...rest) => {
    const { path = request, query = '' } = splitImport(request) ?? {};
    return resolve.call(loader, path, ...rest) + query;
  };
  // Only now is the id final. tsx takes the query off before it asks us, and then puts it back.
  const loadModule = loader.prototype.load;
  loader.prototype.load = function (id, ...rest) {
    if (splitImport(id)) {
      // Not enumerable, or `require('./user')` would find user.graphql before user/index.js.
      Object.defineProperty(extensions, extname(id), { value: load, writable: true });
    }
    return loadModule.call(this, id, ...rest);
  };
}

function load(module: { _compile(code: string, id: string): void }, id: string): void {
  const { path = id, query = '' } = splitImport(id) ?? {};
  module._compile(compileFile(path, query, 'commonjs'), id);
}
