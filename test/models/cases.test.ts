import { MODELS } from '../../src/registry.ts';
import { playCases } from '../support/play-cases.ts';

// `MODEL=vt101 node --import tsx --test test/models/cases.test.ts` plays one model's cases.
for (const { id } of MODELS) {
  if (!process.env.MODEL || process.env.MODEL === id) await playCases(id);
}
