import { useId, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { rounded } from '../../../scene/format';
import { parameter, type ParameterName } from '../../../scene/parameters';
import { readSettings, type Scene } from '../../../scene/scene';
import { useApp, usePlayer } from '../context';
import { retune } from './retune';
import { Slider } from './Slider';
import { TextBox } from './TextBox';
import type { Track } from './tracks';

interface QuantityProps {
  readonly name: ParameterName;
  readonly label: string;
  /** The value as it would be typed; by default a bare number. */
  readonly show?: (scene: Scene) => string;
  /** The same value in another unit, or the unit itself. */
  readonly also?: (scene: Scene) => string;
  readonly track?: Track;
  /** A colour of the theme. */
  readonly accent?: string;
  readonly children?: ReactNode;
}

/** A parameter that can be typed, as in a link, or dragged. */
export function Quantity({ name, label, show, also, track, accent, children }: QuantityProps): ReactElement {
  const [app, id] = [useApp(), useId()];
  const text = usePlayer(({ scene }) => show?.(scene) ?? rounded(scene[name] as number));
  const aside = usePlayer(({ scene }) => also?.(scene));
  const { help, accepts } = parameter(name);
  return (
    <div className="quantity" style={{ '--accent': accent && `var(--${accent})` } as CSSProperties}>
      <label htmlFor={id} title={`${name}: ${help}; ${accepts}`}>
        {label}
      </label>
      <span className="aside">{aside}</span>
      <TextBox
        id={id}
        value={text}
        onCommit={(typed) => retune(app, readSettings({ [name]: typed }, app.player.settled))}
      />
      {track && <Slider label={`${label} slider`} track={track} text={text} />}
      {children}
    </div>
  );
}
