import { LevaPanel, useControls, useCreateStore } from 'leva';
import { Components, createPlugin, useInputContext, type LevaInputProps } from 'leva/plugin';
import type { ComponentProps, ReactElement } from 'react';
import { FONT_STACK } from '../../../instruments/kit/font';

type Schema = Exclude<Parameters<typeof useControls>[0], string | (() => unknown)>;

/** The width of the panel and the colours come from the page, so that both themes and every screen suit it. */
const THEME: ComponentProps<typeof LevaPanel>['theme'] = {
  colors: {
    elevation1: 'var(--edge)',
    elevation2: 'var(--card)',
    elevation3: 'var(--raised)',
    highlight1: 'var(--muted)',
    highlight2: 'var(--ink)',
    highlight3: 'var(--ink)',
    folderWidgetColor: 'var(--muted)',
    folderTextColor: 'var(--muted)',
  },
  fonts: { mono: FONT_STACK, sans: FONT_STACK },
  fontSizes: { root: '1rem' },
  space: { sm: '0.35rem', md: '0.75rem', rowGap: '0.4rem' },
  sizes: { folderTitleHeight: '1.8rem', rowHeight: '2rem' },
  borderWidths: { folder: '0px' },
};

function ControlRow(): ReactElement {
  const { settings } = useInputContext<LevaInputProps<number, { content: () => ReactElement }>>();
  return <Components.Row>{settings.content()}</Components.Row>;
}

const plugin = createPlugin({
  normalize: (settings: { content: () => ReactElement }) => ({ value: 0, settings }),
  component: ControlRow,
});

/**
 * A row of a Leva panel whose value lives in the player. Leva's own inputs would keep a second copy, commit
 * their rounded text on blur, and give their sliders no role.
 */
export function row(content: ReactElement): ReturnType<typeof plugin> {
  return plugin({ content: () => content });
}

export function Panel({ schema }: { schema: Schema }): ReactElement {
  const store = useCreateStore();
  useControls(schema, { store });
  return <LevaPanel store={store} theme={THEME} fill flat titleBar={false} hideCopyButton />;
}
