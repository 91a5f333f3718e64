// The package's export for Node. Each release must keep all of it working, so it offers only
// what `keyclick script` does.
import { InputError } from '../core/input-error.ts';
import { loadModel } from '../registry.ts';
import { HeadlessTerminal } from './headless-terminal.ts';
import type { Reply } from './reply.ts';
import { checkStep, type Step as ScriptStep } from './steps.ts';

export type { Reply };
export type Step = Omit<ScriptStep, 'model' | 'set'>;

/** A terminal with no screen, on a clock that moves only when a step needs it to. */
export interface Terminal {
  /** Does one step of `keyclick script`, and gives its reply. */
  step(step: Step): Reply;
  /** The same as a `host` step, for bytes. */
  write(bytes: Uint8Array): Reply;
}

/** A new terminal, past its self-test and on line. `settings` may name a `preset`. */
export async function powerOn(
  model: string,
  settings: Record<string, string | number | boolean> = {},
): Promise<Terminal> {
  const terminal = new HeadlessTerminal(await loadModel(model), settings);
  return {
    step(step) {
      checkStep(step);
      if ('model' in step) throw new InputError('call powerOn for another model');
      return terminal.step(step);
    },
    write(bytes) {
      if (!(bytes instanceof Uint8Array)) {
        throw new TypeError('write takes a Uint8Array; for text, use step({ host: text })');
      }
      terminal.write(bytes);
      return terminal.reply();
    },
  };
}
