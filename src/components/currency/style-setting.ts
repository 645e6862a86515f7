import { effect } from '@preact/signals';
import { chooseStyle, pageStyle, styleProblems } from '../number-style/page-style.ts';
import { currencyEntries, localeEntries, PRESETS, sampleAmount } from './countries.ts';

const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

function fillDialog(dialog: HTMLElement): void {
  const [currency, locale] = [
    byId<HTMLSelectElement>('style-currency'),
    byId<HTMLSelectElement>('style-locale'),
  ];
  const status = dialog.querySelector('[role="status"]') as Element;
  const describe = (): string => `Amounts look like this: ${sampleAmount(pageStyle.value)}`;

  function choose(choice: { currency: string; locale: string }): void {
    const remembered = chooseStyle({ currency: choice.currency, locale: choice.locale });
    status.textContent = `${describe()}${remembered ? '' : '. This device cannot save the choice, so it lasts for this page.'}`;
  }

  currency.append(...currencyEntries().map(([code, label]) => new Option(label, code)));
  locale.append(...localeEntries(pageStyle.value.locale).map(([tag, label]) => new Option(label, tag)));
  dialog.addEventListener('change', () => choose({ currency: currency.value, locale: locale.value }));
  for (const preset of PRESETS) {
    const button = Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'button',
      textContent: preset.name,
    });
    button.addEventListener('click', () => choose(preset));
    dialog.querySelector('.style-presets')?.append(button);
  }
  status.textContent = describe();
  effect(() => {
    currency.value = pageStyle.value.currency;
    locale.value = pageStyle.value.locale;
  });
}

/** An example names a link's faults itself. A page with none needs them named here. */
function nameProblems(): void {
  if (styleProblems.length === 0 || document.querySelector('[data-example]')) return;
  const message = Object.assign(document.createElement('p'), {
    className: 'problem',
    textContent: styleProblems.join(' '),
  });
  message.setAttribute('role', 'alert');
  document.querySelector('main')?.prepend(message);
}

/** Brings StyleSetting.astro to life. Its long lists are made when it is first opened. */
export function setUpStyleSetting(): void {
  const [button, dialog] = [byId('style-button'), byId<HTMLDialogElement>('style-dialog')];
  button.addEventListener('click', () => fillDialog(dialog), { once: true });
  button.addEventListener('click', () => dialog.showModal());
  effect(() => {
    const { sign, currency } = pageStyle.value;
    const mark = sign.length > 3 ? currency : sign;
    (button.firstElementChild as Element).textContent = mark;
    button.toggleAttribute('data-long', mark.length > 2);
  });
  nameProblems();
}
