import { readValue, type Value, type Values } from '../../../core/settings.ts';
import { fromAscii, symbolsOf, toAscii } from '../codes/codes.ts';
import { configureAndStore } from '../configure.ts';
import type { Context } from '../context.ts';
import { throwRefusal } from '../messages.ts';
import {
  checkSettings,
  MODEM_PORTS,
  PARITIES,
  PARITY_NAMES,
  portName,
  PROTOCOL_NAMES,
  SETTINGS,
} from '../settings.ts';
import type { Option } from './menu.ts';

/** Three to a line, or two where they are long. */
function possibleLines(choices: string[]): string[] {
  const [across, width] = choices.every((choice) => choice.length <= 10) ? [3, 12] : [2, 14];
  const cells = choices.map((choice) => choice.padEnd(width));
  const lines = [cells.slice(0, across), cells.slice(across)];
  return lines.filter((line) => line.length > 0).map((line) => line.join(''));
}

/** An option whose values are picked by number, from 1. */
export function numberedOption<V>(
  label: string,
  choices: readonly (readonly [V, string])[],
  value: V,
  set: (value: V) => void,
): Option {
  return {
    label,
    choice: `${choices.findIndex(([candidate]) => candidate === value) + 1}`,
    possible: possibleLines(choices.map(([, name], index) => `${index + 1} = ${name}`)),
    set(typed) {
      if (typed.trim() === '') return;
      const choice = /^\s*\d\s*$/.test(typed) ? choices[Number(typed) - 1] : undefined;
      if (!choice) throwRefusal(`Invalid choice. Type 1 to ${choices.length}.`);
      set(choice[0]);
    },
  };
}

export const YES_NO = [
  [true, 'Yes'],
  [false, 'No'],
] as const;

export const PARITY_CHOICES = PARITIES.map((parity) => [parity, PARITY_NAMES[parity]] as const);
export const PORT_CHOICES = MODEM_PORTS.map((port) => [port, portName(port)] as const);
export const PROTOCOL_CHOICES = (['cmc', '2741', 'tty'] as const).map(
  (protocol) => [protocol, PROTOCOL_NAMES[protocol]] as const,
);

export const numberChoices = (numbers: readonly number[]): [number, string][] =>
  numbers.map((number) => [number, `${number}`]);

/** An option for a setting with numbered choices. */
export function settingOption(
  context: Context,
  name: string,
  label: string,
  choices: readonly (readonly [Value, string])[],
  apply: (context: Context, changes: Values) => void = configureAndStore,
): Option {
  return numberedOption(label, choices, context.state.settings[name], (value) =>
    apply(context, { [name]: value }),
  );
}

/** An option for a stored setting that is typed out, as text or as a number. */
export function typedOption(
  context: Context,
  name: string,
  label: string,
  possible: string,
): Option {
  const { settings } = context.state;
  return {
    label,
    choice: symbolsOf(fromAscii(`${settings[name]}`)),
    possible: [possible],
    set(typed) {
      const value = readValue(SETTINGS[name], toAscii(typed));
      if (value === undefined) throwRefusal(`Invalid choice. Possible: ${possible}.`);
      const problem = checkSettings({ ...settings, [name]: value });
      if (problem) throwRefusal(`Invalid choice: ${problem}.`);
      configureAndStore(context, { [name]: value });
    },
  };
}
