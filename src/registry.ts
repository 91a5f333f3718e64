import { InputError, quote } from './core/input-error.ts';
import type { Model } from './core/model.ts';
import type { PracticeHost } from './hosts/host.ts';

export interface ModelEntry {
  id: string;
  name: string;
  /** Fits on a tab. */
  shortName: string;
  year: number;
  /** What it is, in a line. */
  summary: string;
  load(): Promise<{ default: Model }>;
  loadHost(): Promise<{ default: PracticeHost }>;
}

/** The one way to the models. Each is loaded when it is first needed. */
// prettier-ignore
export const MODELS: readonly ModelEntry[] = [
  { id: 'vt101', name: 'DEC VT101', shortName: 'VT101', year: 1981, summary: 'The plain VT100: for Unix and VMS.', load: () => import('./models/vt101/index.ts'), loadHost: () => import('./hosts/vt101/index.ts') },
  { id: 'qvt103', name: 'Qume QVT-103', shortName: 'QVT-103', year: 1984, summary: 'A VT100 with forms, pages and programmable keys.', load: () => import('./models/qvt103/index.ts'), loadHost: () => import('./hosts/qvt103/index.ts') },
  { id: 'ibm3101', name: 'IBM 3101', shortName: '3101', year: 1979, summary: 'IBM’s ASCII terminal, set up by switches.', load: () => import('./models/ibm3101/index.ts'), loadHost: () => import('./hosts/ibm3101/index.ts') },
  { id: 'ibm3164', name: 'IBM 3164', shortName: '3164', year: 1986, summary: 'Its colour successor, with forms and menus.', load: () => import('./models/ibm3164/index.ts'), loadHost: () => import('./hosts/ibm3164/index.ts') },
  { id: 'displaywriter', name: 'IBM Displaywriter', shortName: 'Displaywriter', year: 1980, summary: 'A word processor that talks like a typewriter.', load: () => import('./models/displaywriter/index.ts'), loadHost: () => import('./hosts/displaywriter/index.ts') },
];

export function entryFor(id: unknown): ModelEntry {
  const entry = MODELS.find((candidate) => candidate.id === id);
  if (entry) return entry;
  const ids = MODELS.map((candidate) => candidate.id).join(', ');
  throw new InputError(`unknown model ${quote(id)}; the models are ${ids}`);
}

export async function loadModel(id: unknown): Promise<Model> {
  return (await entryFor(id).load()).default;
}

export async function loadTerminfo(id: unknown): Promise<string> {
  const { TERMINFO } = await (await loadModel(id)).loadTerminfo();
  return TERMINFO.trim();
}
