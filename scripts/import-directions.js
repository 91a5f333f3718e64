import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from './run.js';

const MODEL = ['core', 'valibot'];
const APP = [
  'core',
  'registry.ts',
  'protocol',
  'store',
  'links',
  'tools',
  'transfer',
  'hosts/host.ts',
];

/** What each part of src may import besides itself: parts, packages, any `npm` package, any `node` built-in. */
export const ALLOWED = {
  core: ['valibot', 'get-east-asian-width'],
  'models/vt101': [...MODEL, 'models/ansi'],
  'models/qvt103': [...MODEL, 'models/ansi'],
  'models/ibm3101': [...MODEL, 'models/ibm'],
  'models/ibm3164': [...MODEL, 'models/ibm', 'models/ibm3101'],
  models: MODEL,
  hosts: ['core', 'npm'],
  'registry.ts': ['core', 'models', 'hosts'],
  tools: ['core', 'valibot'],
  transfer: ['core'],
  tn3270: ['core'],
  headless: ['core', 'registry.ts', 'tools', 'protocol/mirror.ts'],
  protocol: ['npm'],
  store: ['core', 'registry.ts', 'protocol', 'links/choice.ts', 'npm'],
  links: ['core', 'registry.ts', 'protocol', 'store', 'hosts/host.ts', 'npm'],
  session: [...APP, 'npm'],
  ui: [...APP, 'session', 'npm'],
  embed: ['core', 'registry.ts', 'tools', 'session', 'ui', 'npm'],
  'service-worker': ['npm'],
  relay: ['protocol', 'tn3270', 'core/text-file.ts', 'npm', 'node'],
  cli: [
    'core',
    'registry.ts',
    'headless',
    'tools',
    'protocol',
    'relay',
    '../package.json',
    'npm',
    'node',
  ],
};

const inSource = (path) => relative(join(ROOT, 'src'), path).split(sep).join('/');
const isIn = (path, part) => path === part || path.startsWith(`${part}/`);

/** An ESLint rule that holds imports to the directions above. */
export default {
  meta: { schema: [{ type: 'object' }] },
  create(context) {
    const [table] = context.options;
    const file = inSource(context.filename);
    const part = file.split('/', file.startsWith('models/') ? 2 : 1).join('/');
    const allowed = [part, ...(table[part] ?? table[part.split('/')[0]] ?? [])];
    const check = ({ source }) => {
      const name = source?.value;
      if (typeof name !== 'string') return;
      const outside = name.startsWith('node:') ? 'node' : 'npm';
      const isLocal = name.startsWith('.');
      const target = isLocal ? inSource(resolve(dirname(context.filename), name)) : outside;
      if (allowed.some((other) => isIn(target, other) || other === name)) return;
      context.report({ node: source, message: `${part} may not import ${name}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
