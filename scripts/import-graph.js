import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';

// With `import`, Node would first search all 9 MB of the compiler for its exports.
const ts = createRequire(import.meta.url)('typescript');

/**
 * The modules that are loaded before this source runs: files by their full path, and packages by
 * name. `import type` and `import()` are left out. `import { type A }` counts, because under
 * `verbatimModuleSyntax` it still loads the module.
 */
export function importsInSource(path, text) {
  return ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest)
    .statements.filter((node) => node.moduleSpecifier)
    .filter((node) => !(node.importClause ?? node).isTypeOnly)
    .map(({ moduleSpecifier: { text: name, pos, end } }) => ({
      module: name.startsWith('.') ? resolve(dirname(path), name) : name,
      range: [text.indexOf(name, pos), end - 1],
    }));
}

const cache = new Map();

/** An editor keeps the linter running, so a file is read again once it has changed. */
function importsOf(module) {
  const changedAt =
    isAbsolute(module) &&
    /\.[jt]s$/.test(module) &&
    statSync(module, { throwIfNoEntry: false })?.mtimeMs;
  if (!changedAt) return [];
  if (cache.get(module)?.changedAt !== changedAt) {
    const imports = importsInSource(module, readFileSync(module, 'utf8'));
    cache.set(module, { changedAt, modules: imports.map((each) => each.module) });
  }
  return cache.get(module).modules;
}

/** The shortest chain of imports from `start` to a module that passes `isWanted`, if there is one. */
export function findImportChain(start, isWanted) {
  const chains = new Map([[start, [start]]]);
  // The loop also visits what is added to the map, which makes this a breadth-first search.
  for (const [module, chain] of chains) {
    if (isWanted(module)) return chain;
    for (const next of importsOf(module)) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}
