import type { ReactElement } from 'react';
import { THEMES } from '../../../scene/theme';

/** How far each patch's figure is from its ground, as a percentage of the way to the ink. */
const STEPS = [10, 20, 35, 55];
const CABLES = ['input', 'line', 'stub', 'target'] as const;

/** A theme's faintest shades, its colours, and its smallest text. */
function Swatches({ name }: { name: keyof typeof THEMES }): ReactElement {
  const theme = THEMES[name];
  return (
    <div className="swatches" style={{ background: theme.background, color: theme.ink }}>
      <svg viewBox="0 0 40 10">
        {STEPS.map((step, index) => (
          <g key={step} transform={`translate(${10 * index} 0)`}>
            <rect x="0.5" y="0.5" width="9" height="9" rx="1" fill={theme.card} />
            <text x="5" y="7.6" fill={theme.ink} opacity={step / 100}>
              {index + 1}
            </text>
          </g>
        ))}
      </svg>
      <p>
        {CABLES.map((cable) => (
          <b key={cable} style={{ color: theme[cable] }}>
            {cable}{' '}
          </b>
        ))}
        <small>the smallest text</small>
      </p>
    </div>
  );
}

/** A frame on the very edge, circles that show a stretched picture, and both themes. */
export function Pattern(): ReactElement {
  return (
    <div className="pattern" role="img" aria-label="A test pattern for the projector">
      {[1, 2, 3, 4].map((corner) => (
        <i key={corner} />
      ))}
      <Swatches name="dark" />
      <Swatches name="light" />
    </div>
  );
}
