import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { Key } from '../src/core/keyboard.ts';
import type { Model } from '../src/core/model.ts';
import { describeValues, type Setting } from '../src/core/settings.ts';
import { HeadlessTerminal } from '../src/headless/headless-terminal.ts';
import { bindingsOf } from '../src/ui/keyboard/binding-names.ts';

const MARKER = "<!-- Generated from the model's tables by npm run docs. -->";

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const plain = (text: string): string => text.replace(/[\\`*_<[]/g, '\\$&');

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '-'), ...rows].map(line).join('\n');
}

function commands(model: Model): string[] {
  return Object.entries(model.commands).flatMap(([heading, rows]) => [
    `### ${heading}`,
    table(
      ['Bytes', 'Name', 'Manual'],
      rows.map(({ bytes, name, manual }) => [code(bytes), plain(name), manual]),
    ),
  ]);
}

function keys(model: Model): string {
  const row = (key: Key): string[] => [
    [key.name, ...Object.keys(key.aliases ?? {})].map(code).join(', '),
    bindingsOf(key)
      .map(({ legend, bindings }, index) => {
        const isFront = index > 0 || !key.hardware;
        return plain(`${isFront ? `${legend}: ` : ''}${bindings.join(', ')}`);
      })
      .join('; '),
    plain(key.help ?? ''),
  ];
  const rows = new HeadlessTerminal(model).station.emulator
    .keyboard()
    .keys.filter(({ help, hardware, frontHardware }) => help ?? hardware ?? frontHardware)
    .map(row);
  const unique = new Map(rows.map((cells) => [cells[0], cells]));
  return table(['Names', 'Hardware keyboard', 'What it does'], [...unique.values()]);
}

/** Settings that differ only in a number, such as 24 function keys, share a row. */
function settings(model: Model): string {
  const describe = (setting: Setting): string[] => [
    plain(describeValues(setting)),
    plain(
      setting.kind === 'columns' ? setting.default.replaceAll(',', ', ') : `${setting.default}`,
    ),
    plain(setting.help),
    setting.manual ?? '',
  ];
  const rows: { names: string[]; cells: string[] }[] = [];
  for (const [name, setting] of Object.entries(model.settings)) {
    const [last, cells] = [rows.at(-1), describe(setting)];
    if (last && String(last.cells) === String(cells)) last.names.push(name);
    else rows.push({ names: [name], cells });
  }
  return table(
    ['Name', 'Values', 'Default', 'What it does', 'Manual'],
    rows.map(({ names, cells }) => [names.map(code).join(', '), ...cells]),
  );
}

function presets(model: Model): string {
  const rows = Object.entries(model.presets).map(([name, preset]) => [
    code(name),
    plain(preset.label),
    Object.entries(preset.settings)
      .map(([setting, value]) => code(`${setting}=${JSON.stringify(value).replace(/^"|"$/g, '')}`))
      .join(' '),
  ]);
  return table(['Name', 'For', 'Sets'], rows);
}

export const referencePath = ({ id }: Model): string =>
  fileURLToPath(new URL(`../docs/models/${id}.md`, import.meta.url));

/** A model's page: its written part as it stands, and then its tables. */
export async function referencePage(model: Model): Promise<string> {
  const filepath = referencePath(model);
  const [written] = readFileSync(filepath, 'utf8').split(MARKER);
  const parts = [
    ...[written, MARKER],
    ...['## Commands', ...commands(model)],
    ...['## Key names', 'A key that only types its character has that for its name.', keys(model)],
    ...['## Settings', settings(model)],
    ...['## Presets', presets(model)],
  ];
  return format(parts.join('\n\n'), { ...(await resolveConfig(filepath)), filepath });
}
