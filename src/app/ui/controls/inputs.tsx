import { Components, createPlugin, useInputContext, type LevaInputProps } from 'leva/plugin';
import type { ReactElement } from 'react';
import { Segments } from './choices';
import { useControl, type Controlled } from './useControl';

interface Options {
  readonly options: readonly string[];
  /** The words for any option whose own name will not do. */
  readonly words?: Readonly<Record<string, string>>;
}

/** Leva's own checkbox. */
export function Toggle(props: Controlled<boolean>): null {
  useControl(props, (common) => ({ ...common, value: props.value }));
  return null;
}

/** Leva's own menu. A value that is not among the options is listed first, as a prompt. */
export function Select({ options, words, ...control }: Controlled<string> & Options): null {
  const { value } = control;
  const listed = options.includes(value) ? options : [value, ...options];
  const entries = listed.map((option) => [words?.[option] ?? option, option]);
  // Leva's menu remembers a place in its list, so other options need another input.
  useControl(
    control,
    (common) => ({ ...common, value, options: Object.fromEntries(entries) }),
    entries.join(),
  );
  return null;
}

function SelectionRow(): ReactElement {
  const { label, value, settings, onUpdate } = useInputContext<LevaInputProps<string[], Options>>();
  const toggle = (picked: string): void =>
    onUpdate(settings.options.filter((option) => value.includes(option) !== (option === picked)));
  return (
    <Components.Row>
      <Segments {...settings} label={String(label)} chosen={value} onPick={toggle} bare />
    </Components.Row>
  );
}

const selection = createPlugin({
  normalize: ({ initial, ...settings }: Options & { initial: readonly string[] }) => ({
    value: initial,
    settings,
  }),
  component: SelectionRow,
});

/** Any of some options, as a row of buttons. */
export function Selection({ options, words, ...control }: Controlled<readonly string[]> & Options): null {
  useControl(
    control,
    (common) => selection({ ...common, initial: control.value, options, words }),
    options.join(),
  );
  return null;
}
