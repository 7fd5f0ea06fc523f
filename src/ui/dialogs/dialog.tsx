import { render, type ComponentChildren } from 'preact';

export interface Choice<T> {
  label: string;
  value: T;
  tone?: 'primary' | 'danger';
}

interface Options<T> {
  title: string;
  body: ComponentChildren;
  /** The label of the button that does nothing. Escape does the same. */
  dismiss: string;
  choices?: Choice<T>[];
  alert?: boolean;
}

let count = 0;

/** A modal dialog. Resolves with the choice made, or with nothing if it was dismissed. */
export function ask<T>({
  title,
  body,
  dismiss,
  choices = [],
  alert,
}: Options<T>): Promise<T | undefined> {
  const id = `dialog-${count++}`;
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.setAttribute('role', alert ? 'alertdialog' : 'dialog');
  dialog.setAttribute('aria-labelledby', `${id}-title`);
  dialog.setAttribute('aria-describedby', `${id}-body`);

  return new Promise((resolve) => {
    function finish(value?: T): void {
      // Closing before removal hands the focus back to where it was.
      dialog.close();
      render(null, dialog);
      dialog.remove();
      resolve(value);
    }
    const hasPrimary = choices.some(({ tone }) => tone === 'primary');
    render(
      <>
        <h2 id={`${id}-title`}>{title}</h2>
        <div id={`${id}-body`} class="dialog-body">
          {body}
        </div>
        <div class="dialog-buttons">
          <button type="button" class="button" autofocus={!hasPrimary} onClick={() => finish()}>
            {dismiss}
          </button>
          {choices.map(({ label, value, tone }) => (
            <button
              type="button"
              class={`button ${tone ?? ''}`}
              autofocus={tone === 'primary'}
              onClick={() => finish(value)}
            >
              {label}
            </button>
          ))}
        </div>
      </>,
      dialog,
    );
    dialog.addEventListener('cancel', () => finish());
    dialog.showModal();
    keepReachable(dialog.querySelector('.dialog-body'));
  });
}

/** A body that scrolls has to take the focus, or a keyboard could not read all of it. */
function keepReachable(body: HTMLElement | null): void {
  if (body && body.scrollHeight > body.clientHeight) body.tabIndex = 0;
}
