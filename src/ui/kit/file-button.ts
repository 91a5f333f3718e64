import { html, type TemplateResult } from 'lit';
import { InputError } from '../../core/input-error.ts';

export interface FileButtonOptions {
  /** The files are for a transfer, which takes several. */
  isForTransfer?: boolean;
  isPrimary?: boolean;
  isDisabled?: boolean;
}

/** A button that asks for a file. `take` gets the first, and then all. */
export function fileButton(
  label: string,
  take: (file: File, all: File[]) => unknown,
  { isForTransfer, isPrimary, isDisabled }: FileButtonOptions = {},
): TemplateResult {
  const choose = ({ target }: Event): void =>
    ((target as Element).nextElementSibling as HTMLInputElement).click();
  const chosen = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    if (files.length > 0) take(files[0], files);
    // So that the same file can be chosen again.
    input.value = '';
  };
  return html`<button class=${isPrimary ? 'primary' : ''} ?disabled=${isDisabled} @click=${choose}>
      ${label}</button
    ><input
      type="file"
      hidden
      ?multiple=${isForTransfer}
      ?data-transfer=${isForTransfer}
      @change=${chosen}
    />`;
}

export async function bytesOf(file: File, mostBytes: number): Promise<Uint8Array> {
  if (file.size > mostBytes) throw new InputError(`it is larger than ${mostBytes / 1e6} MB`);
  return new Uint8Array(await file.arrayBuffer());
}
