import type { ComponentChildren } from 'preact';
import { attempt } from '../actions';

interface Props {
  run: () => Promise<unknown>;
  /** `link` by default. */
  class?: string;
  label?: string;
  children?: ComponentChildren;
}

/** A button whose failure is shown to the person. */
export function Action({ run, label, children, class: style = 'link' }: Props) {
  return (
    <button type="button" class={style} aria-label={label} onClick={() => attempt(run())}>
      {children}
    </button>
  );
}
