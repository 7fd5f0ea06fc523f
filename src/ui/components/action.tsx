import type { ComponentChildren } from 'preact';
import { attempt } from '../actions';

interface Props {
  run: () => Promise<unknown>;
  /** `link` by default. */
  class?: string;
  label?: string;
  describedBy?: string;
  autofocus?: boolean;
  children?: ComponentChildren;
}

/** A button whose failure is shown to the person. */
export function Action({
  run,
  label,
  describedBy,
  autofocus,
  children,
  class: style = 'link',
}: Props) {
  return (
    <button
      type="button"
      class={style}
      aria-label={label}
      aria-describedby={describedBy}
      autofocus={autofocus}
      onClick={() => attempt(run())}
    >
      {children}
    </button>
  );
}
