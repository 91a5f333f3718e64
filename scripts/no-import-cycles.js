import { dirname, relative, sep } from 'node:path';
import { findImportChain, importsInSource } from './import-graph.js';

/** An ESLint rule against modules that load each other, and so depend on which is loaded first. */
export default {
  create({ filename, sourceCode, report }) {
    const nameOf = (path) => relative(dirname(filename), path).split(sep).join('/');
    return {
      Program() {
        for (const { module, range } of importsInSource(filename, sourceCode.text)) {
          const chain = findImportChain(module, (other) => other === filename);
          if (!chain) continue;
          const [start, end] = range.map((index) => sourceCode.getLocFromIndex(index));
          const names = [filename, ...chain].map(nameOf);
          report({ loc: { start, end }, message: `Import cycle: ${names.join(' → ')}` });
        }
      },
    };
  },
};
