import { css, html, type TemplateResult } from 'lit';
import { readValue, type Setting, type Value } from '../../core/settings.ts';
import { describeValue } from '../../store/describe.ts';

export const settingFieldStyles = css`
  .setting {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: 2px 12px;
    grid-template-rows: minmax(44px, auto);
    margin-bottom: 8px;
  }
  .setting .help {
    grid-column: 1 / -1;
  }
  .slider {
    display: grid;
    grid-template-columns: auto 2em;
    align-items: center;
    text-align: end;
  }
  .setting input[type='range'] {
    width: 170px;
    height: 32px;
  }
`;

/** A labelled control that takes effect at once, for a setting that is a range, a flag or a choice. */
export function settingField(
  setting: Setting,
  value: Value,
  set: (value: Value) => void,
): TemplateResult {
  const change = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    set(readValue(setting, input.type === 'checkbox' ? input.checked : input.value) ?? value);
  };
  const options = setting.kind === 'choice' ? setting.values : [];
  const control =
    setting.kind === 'range'
      ? html`<span class="slider"
          ><input
            type="range"
            min=${setting.least}
            max=${setting.most}
            .value=${String(value)}
            @input=${change}
          /><span aria-hidden="true">${value}</span></span
        >`
      : typeof value === 'boolean'
        ? html`<input type="checkbox" .checked=${value} @change=${change} />`
        : html`<select @change=${change}>
            ${options.map((option) => html`<option value=${option} .selected=${option === value}>${describeValue(setting, option)}</option>`)}
          </select>`;
  return html`<label class="setting"
    >${setting.label}${control}<span class="help">${setting.help}</span></label
  >`;
}
