import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import ssh2, { type AnyAuthMethod, type ParsedKey, type Prompt } from 'ssh2';
import { causeOf } from '../errors.ts';
import type { TargetContext } from './target.ts';

const PASSWORD_TRIES = 3;
const MAX_PROMPT = 200;

export interface SshLogin {
  host: string;
  user: string;
  keyFile?: string;
  /** The agent's socket. */
  agent?: string;
}

/**
 * Returns a function that picks the next login method from those that the host still allows: the
 * key, the agent, then what the user types. It rejects when none is left. `isPartial` means that
 * the host accepted the last method and requires another as well.
 */
export function credentials(
  { host, user: username, keyFile, agent }: SshLogin,
  context: TargetContext,
): (methods: string[] | null, isPartial: boolean | null) => Promise<AnyAuthMethod> {
  const untried = { keyFile, agent };
  const tried = new Set<'key' | 'password'>();
  let typed = 0;
  return async (methods, isPartial) => {
    if (isPartial) {
      typed = 0;
      tried.clear();
    }
    if (!methods) return { type: 'none', username };
    if (methods.includes('publickey') && keyFile && untried.keyFile) {
      untried.keyFile = undefined;
      tried.add('key');
      return { type: 'publickey', username, key: await readKey(keyFile, context) };
    }
    if (methods.includes('publickey') && agent && untried.agent) {
      untried.agent = undefined;
      tried.add('key');
      return { type: 'agent', username, agent };
    }
    const interactive = ['password', 'keyboard-interactive'].filter((name) =>
      methods.includes(name),
    );
    if (interactive.length === 0 || typed >= PASSWORD_TRIES) {
      const triedWhat = [...tried].join(' or the ');
      const why = triedWhat
        ? `It did not accept the ${triedWhat}.`
        : `It allows only these login methods: ${methods.join(', ')}.`;
      throw new Error(`${host} did not let ${username} log in. ${why}`);
    }
    tried.add('password');
    const again = typed > 0 ? 'That was not accepted. ' : '';
    // Some hosts offer both and honour only one.
    if (interactive[typed++ % interactive.length] === 'password') {
      const password = await context.askPassword(`${again}Password for ${username}@${host}`);
      return { type: 'password', username, password };
    }
    return {
      type: 'keyboard-interactive',
      username,
      prompt: (_name, instructions, _language, prompts, finish) =>
        void answer(prompts, `${again}${username}@${host} asks: `, instructions, context)
          .then(finish)
          .catch(() => context.end('The login was cancelled.')),
    };
  };
}

async function answer(
  prompts: Prompt[],
  lead: string,
  instructions: string,
  context: TargetContext,
): Promise<string[]> {
  const answers: string[] = [];
  for (const { prompt } of prompts) {
    const parts = [instructions, prompt].map((text) => text.slice(0, MAX_PROMPT).trim());
    answers.push(await context.askPassword(lead + parts.join(' ').trim()));
  }
  return answers;
}

async function readKey(file: string, context: TargetContext): Promise<ParsedKey> {
  const unusable = (cause: unknown): Error =>
    new Error(`The relay cannot use the key ${file}: ${causeOf(cause)}.`);
  const text = await readFile(file).catch((error) => Promise.reject(unusable(error)));
  let key = ssh2.utils.parseKey(text);
  for (let tries = 0; needsPassphrase(key) && tries < PASSWORD_TRIES; tries++) {
    key = ssh2.utils.parseKey(
      text,
      await context.askPassword(
        `${tries > 0 ? 'That passphrase was wrong. ' : ''}Passphrase for the key ${basename(file)}`,
      ),
    );
  }
  if (needsPassphrase(key)) throw unusable(`the passphrase was wrong ${PASSWORD_TRIES} times`);
  if (key instanceof Error) throw unusable(key);
  if (!key.isPrivateKey()) throw unusable('it is a public key, not a private one');
  return key;
}

const needsPassphrase = (key: ParsedKey | Error): boolean =>
  key instanceof Error && /passphrase/i.test(key.message);
