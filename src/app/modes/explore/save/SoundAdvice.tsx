import { useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { SoundPlan } from '../../../../record/soundCodec';
import { useApp } from '../../../ui/context';

/** What a video in the chosen format will do with sound. `otherwise` is added where it will have none. */
export function SoundAdvice({ otherwise }: { otherwise: string }): ReactElement | null {
  const container = useStore(useApp().recorder.store, (state) => state.container);
  const [plan, setPlan] = useState<SoundPlan | null>(null);
  useEffect(() => {
    let wanted = true;
    void import('../../../../record/soundCodec').then(async ({ planSound }) => {
      const found = await planSound(container);
      if (wanted) setPlan(found);
    });
    return () => {
      wanted = false;
    };
  }, [container]);
  return plan && <p className="aside">{plan.codec ? plan.advice : `${plan.advice} ${otherwise}`}</p>;
}

export const NARRATION_OTHERWISE =
  'The lesson keeps its narration, which a saved page plays and stubwave render films.';
