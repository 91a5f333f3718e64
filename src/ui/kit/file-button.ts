import { html, type TemplateResult } from 'lit';
import { InputError } from '../../core/input-error.ts';

/** A button that asks for one file. */
export function fileButton(label: string, take: (file: File) => unknown): TemplateResult {
  const choose = ({ target }: Event): void =>
    ((target as Element).nextElementSibling as HTMLInputElement).click();
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) take(file);
    // So that the same file can be chosen again.
    input.value = '';
  };
  return html`<button @click=${choose}>${label}</button
    ><input type="file" hidden @change=${chosen} />`;
}

export async function bytesOf(file: File, mostBytes: number): Promise<Uint8Array> {
  if (file.size > mostBytes) throw new InputError(`it is larger than ${mostBytes / 1e6} MB`);
  return new Uint8Array(await file.arrayBuffer());
}
