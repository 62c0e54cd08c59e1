import './controls.css';
import { LevaPanel, useCreateStore } from 'leva';
import { Children, useId } from 'react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { FONT_STACK } from '../../../instruments/kit/font';
import { PlaceContext } from './useControl';
import { useMenuRelease } from './useMenuRelease';

/** Sizes and colours come from the page, so that both themes, every screen and a finger suit it. */
const THEME: ComponentProps<typeof LevaPanel>['theme'] = {
  colors: {
    elevation1: 'transparent',
    elevation2: 'transparent',
    elevation3: 'var(--raised)',
    accent1: 'var(--muted)',
    accent2: 'var(--line)',
    accent3: 'var(--line)',
    highlight1: 'var(--muted)',
    highlight2: 'var(--ink)',
    highlight3: 'var(--ink)',
  },
  fonts: { mono: FONT_STACK, sans: FONT_STACK },
  fontSizes: { root: '1rem' },
  radii: { sm: '0.4rem' },
  space: { sm: '0', md: '0', rowGap: '0.4rem', colGap: '0.5rem' },
  sizes: { rowHeight: 'var(--row)', checkboxSize: '1.6rem', controlWidth: '70%' },
};

/** A Leva panel. Its children add their inputs to it, in order, for as long as they are mounted. */
export function Panel({ children }: { children: ReactNode }): ReactElement {
  const store = useCreateStore();
  const panel = useId();
  const release = useMenuRelease();
  return (
    <div className="panel" {...release}>
      {Children.map(children, (child, order) => (
        <PlaceContext value={{ store, panel, order }}>{child}</PlaceContext>
      ))}
      <LevaPanel store={store} theme={THEME} fill flat titleBar={false} hideCopyButton />
    </div>
  );
}
