import { useControls, type useCreateStore } from 'leva';
import { createContext, useContext, useEffect, useReducer, useRef } from 'react';
import { useApp } from '../context';

interface Place {
  readonly store: ReturnType<typeof useCreateStore>;
  /** Leva uses an input's key as its id, so keys start with something that is the panel's own. */
  readonly panel: string;
  readonly order: number;
}

export const PlaceContext = createContext<Place | null>(null);

/** A value that lives outside Leva, as with any controlled input. */
export interface Controlled<Value> {
  readonly label: string;
  readonly value: Value;
  /** Every change in one drag has the same `gesture`. If it throws, the user is told and the input goes back. */
  onChange(value: Value, gesture?: object): void;
}

/**
 * Adds an input to the panel round it. `input` makes Leva's schema entry from Leva's common options, and is
 * called again only when the label or `variant` changes.
 */
export function useControl<Value>(
  control: Controlled<Value>,
  input: (options: object) => object,
  variant = '',
): void {
  const { player } = useApp();
  const { store, panel, order } = useContext(PlaceContext) as Place;
  const { label, value } = control;
  // A dot would make a folder.
  const key = `${panel}${label}:${variant}`.replace(/[.\s]/g, '-');
  const latest = useRef(control);
  const gesture = useRef<object>(undefined);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  const options = {
    label,
    order,
    onEditStart: () => (gesture.current = {}),
    onEditEnd: () => (gesture.current = undefined),
    onChange(next: Value, _: string, { fromPanel, initial }: { fromPanel: boolean; initial: boolean }) {
      // Leva also calls this on mounting, and for each value that comes from outside.
      if (!fromPanel || initial) return;
      player.attempt(() => latest.current.onChange(next, gesture.current));
      renderAgain();
    },
  };
  const [, set, get] = useControls(() => ({ [key]: input(options) as never }), { store }, [key, order]);

  useEffect(() => {
    latest.current = control;
    if (get(key as never) !== value) set({ [key]: value } as never);
  });
}
