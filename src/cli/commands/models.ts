import { keyNames } from '../../core/key-names.ts';
import type { Model } from '../../core/model.ts';
import { describeValues } from '../../core/settings.ts';
import { HeadlessTerminal } from '../../headless/headless-terminal.ts';
import { loadModel, MODELS } from '../../registry.ts';
import { command, twoColumns } from '../command.ts';
import { writeLine } from '../output.ts';

function keysOf(model: Model): string[] {
  return keyNames(new HeadlessTerminal(model).station.emulator.keyboard());
}

function asData(model: Model): object {
  const { id, name, settings, presets } = model;
  return { id, name, settings, presets, keys: keysOf(model) };
}

function asText(model: Model): string {
  const settings = Object.entries(model.settings).map(([name, setting]) => [
    name,
    `${describeValues(setting)} (default ${setting.default === '' ? 'none' : setting.default})`,
  ]);
  const presets = ['preset', Object.keys(model.presets).join(', ')];
  const table = twoColumns([...settings, presets]);
  return `${model.id}: ${model.name}\n${table}  keys: ${keysOf(model).join(' ')}\n`;
}

export default command({
  summary: 'Lists each model with its settings, their values and its key names.',
  operands: [],
  flags: { json: { help: 'Prints the list as JSON.' } },
  async run({ json }) {
    const models = await Promise.all(MODELS.map(({ id }) => loadModel(id)));
    await writeLine(json ? JSON.stringify(models.map(asData)) : models.map(asText).join('\n'));
  },
});
