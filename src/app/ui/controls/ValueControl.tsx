import { Components, createPlugin, useInputContext, type LevaInputProps } from 'leva/plugin';
import { Fragment, useState, type CSSProperties, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { inShownUnit } from '../../../scene/notation/units';
import { useApp, usePlayer } from '../context';
import type { Measure, Track } from './measure';
import { TextBox } from './TextBox';
import { useControl, type Controlled } from './useControl';

interface Look<Value> {
  readonly measure: Measure<Value>;
  /** A CSS colour for the label and the slider. */
  readonly accent?: string;
}

interface ValueControlProps<Value> extends Controlled<Value>, Look<Value> {
  /** The measure is taken afresh only when this or the label changes. */
  readonly variant?: string;
}

type Input = LevaInputProps<unknown, Look<unknown>>;

/** While it is held, its span stays as it was, and the whole drag is one step to undo. */
function Slider({ track, text }: { track: Track<unknown>; text: string }): ReactElement {
  const { player } = useApp();
  const { label, value, onUpdate, emitOnEditStart, emitOnEditEnd } = useInputContext<Input>();
  const position = usePlayer(({ scene }) => track.position(value, scene));
  const span = usePlayer(useShallow(({ scene }) => track.span(value, scene)));
  const [held, setHeld] = useState<typeof span>();
  const hold = (): void => {
    setHeld(span);
    emitOnEditStart();
  };
  const release = (): void => {
    setHeld(undefined);
    emitOnEditEnd();
  };
  return (
    <input
      type="range"
      aria-label={`${String(label)} ${track.name?.long ?? 'slider'}`}
      aria-valuetext={text}
      {...(held ?? span)}
      value={position}
      onPointerDown={hold}
      onPointerUp={release}
      onPointerCancel={release}
      onChange={({ target }) => onUpdate(track.valueAt(target.valueAsNumber, value, player.scene))}
    />
  );
}

function ValueControlRow(): ReactElement {
  const { player } = useApp();
  const { id, label, value, settings, onUpdate } = useInputContext<Input>();
  const { measure, accent } = settings;
  const text = usePlayer(({ scene }) => measure.show(value, scene));
  const aside = usePlayer(({ scene }) => measure.also?.(value, scene));
  const tracks = usePlayer(useShallow(({ scene }) => measure.tracks?.(value, scene) ?? []));
  const commit = (typed: string): void =>
    onUpdate(measure.read(measure.prefixed ? inShownUnit(typed, text) : typed, player.settled));
  return (
    <Components.Row>
      <div className="quantity" style={{ '--accent': accent, '--characters': text.length } as CSSProperties}>
        <label htmlFor={id} title={measure.hint}>
          {label}
        </label>
        <span className="aside">{aside}</span>
        <TextBox id={id} value={text} onCommit={commit} />
        <div className="sliders">
          {tracks.map((track, index) => (
            <Fragment key={index}>
              {track.name?.short}
              <Slider track={track} text={text} />
            </Fragment>
          ))}
        </div>
      </div>
    </Components.Row>
  );
}

/** Leva's own number input commits its rounded text on blur, which detunes a match, and its slider has no role. */
const valueInput = createPlugin({
  normalize: ({ initial, ...settings }: Look<unknown> & { initial: unknown }) => ({
    value: initial,
    settings,
  }),
  component: ValueControlRow,
});

/** A value that can be typed, as in a link, or dragged. Leva holds it whole, and only its text is rounded. */
export function ValueControl<Value>({
  measure,
  accent,
  variant,
  ...control
}: ValueControlProps<Value>): null {
  const input = (common: object): object =>
    valueInput({ ...common, initial: control.value, measure, accent });
  useControl(control, input, `${accent} ${variant}`);
  return null;
}
