import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { quoted, SetupError } from '../errors.ts';
import { hostOf } from '../addresses.ts';

export interface Endpoint {
  host: string;
  port: number;
}

export const describeEndpoint = ({ host, port }: Endpoint): string => `${host} port ${port}`;

/** Reads the parts of a target's URL, and records which were read so that others can be refused. */
export class TargetUrl {
  readonly scheme: string;

  private readonly body: string;
  private options: URLSearchParams;
  private readonly known: string[] = [];

  /** Relative paths start from the folder `base`. */
  constructor(
    private readonly text: string,
    private readonly base: string,
  ) {
    const [, scheme = '', body = '', query = ''] = /^\s*(\w+):([^?]*)\??(.*)$/s.exec(text) ?? [];
    this.scheme = scheme.toLowerCase();
    this.body = body.trim();
    // URLSearchParams reads + as a space, but it can be part of a file name or a terminal type.
    this.options = new URLSearchParams(query.trim().replaceAll('+', '%2B'));
  }

  /** Everything after the scheme, unparsed, except for a last `?` with the options that any target takes. */
  rest(): string {
    const text = this.text.slice(this.text.indexOf(':') + 1).trim();
    const [query = ''] =
      /\?(modern|shared)=\w*(&(modern|shared|log|terminal)=[^&]*)*$/.exec(text) ?? [];
    this.options = new URLSearchParams(query);
    return text.slice(0, text.length - query.length).trim();
  }

  path(): string {
    const path = this.body.replace(/^\/\//, '');
    if (path === '') throw new SetupError(`it needs a device, as in ${this.scheme}:/dev/ttyUSB0`);
    return path;
  }

  endpoint(defaultPort?: number): Endpoint {
    const url = this.url();
    if (url.username && !this.known.includes('user')) throw new SetupError('it takes no user name');
    const port = url.port === '' ? defaultPort : Number(url.port);
    if (!port) throw new SetupError(`it needs a port, as in ${this.scheme}://${url.hostname}:2000`);
    return { host: hostOf(url), port };
  }

  /** Call this before `endpoint`, which otherwise refuses a user name. */
  user(): string | undefined {
    this.known.push('user');
    try {
      return decodeURIComponent(this.url().username) || undefined;
    } catch (error) {
      throw error instanceof URIError ? new SetupError('write % in a user name as %25') : error;
    }
  }

  option(name: string, form = /./): string | undefined {
    this.known.push(`${name}=`);
    const [value, second] = this.options.getAll(name);
    if (second !== undefined) throw new SetupError(`${name} is given twice`);
    if (value === undefined || form.test(value)) return value;
    throw new SetupError(`${name} cannot be ${quoted(value)}`);
  }

  file(name: string): string | undefined {
    const path = this.option(name);
    return path && resolve(this.base, path.replace(/^~(?=\/)/, homedir()));
  }

  flag(name: string, byDefault: boolean): boolean {
    return this.choice(name, String(byDefault), String(!byDefault)) === 'true';
  }

  /** The first choice is the default. */
  choice<const T extends string>(name: string, ...choices: T[]): T {
    const value = this.option(name, /^/) ?? choices[0];
    if (choices.includes(value as T)) return value as T;
    throw new SetupError(`${name} is ${choices.join(' or ')}, not ${quoted(value)}`);
  }

  checkNoOtherOptions(): void {
    const other = [...this.options.keys()].find((name) => !this.known.includes(`${name}=`));
    if (other === undefined) return;
    const options = this.known.filter((name) => name.endsWith('=')).join(', ');
    throw new SetupError(`unknown option ${quoted(other)}; ${this.scheme} takes ${options}`);
  }

  private url(): URL {
    const text = `${this.scheme}:${this.body}`;
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url?.hostname || url.pathname.length > 1 || url.hash) {
      throw new SetupError(`write it as ${this.scheme}://HOST:PORT, with a port up to 65535`);
    }
    if (url.password) throw new SetupError('leave the password out; the app asks for it');
    return url;
  }
}
