import type { CSSProperties, ReactElement } from 'react';
import { MAX_PARTS, type Part } from '../../../../physics/chain';
import type { Analysis } from '../../../../scene/analysis';
import { partsOf } from '../../../../scene/chainOf';
import { capitalised } from '../../../../scene/format';
import type { App } from '../../../services/app';
import { editFromPanel } from '../../../services/panelEdits';
import { useApp } from '../../../ui/context';
import { Menu } from '../../../ui/controls/choices';
import { Panel } from '../../../ui/controls/Panel';
import { IconButton } from '../../../ui/IconButton';
import { valuesOf } from './dials';
import { added, kindOf, moved, PART_KINDS, partOfKind, removed } from './partKinds';
import { PartValue, usePartColour } from './PartValue';

const LABELS = { metres: 'Length', z0: 'Z0', farZ0: 'Far Z0' };
const LUMPED_LABELS = { resistor: 'Resistance', inductor: 'Inductance', capacitor: 'Capacitance' };
const KIND_WORDS = Object.fromEntries(PART_KINDS.map((kind) => [kind, capitalised(kind)]));

const arrowId = (index: number, by: number): string => `move-part-${index}-by-${by}`;

function rebuild(app: App, change: (parts: readonly Part[]) => Part[]): void {
  app.player.attempt(() => editFromPanel(app, { parts: change(partsOf(app.player.settled)) }));
}

function PartCard({ analysis, index }: { analysis: Analysis; index: number }): ReactElement {
  const app = useApp();
  const { parts } = analysis.chain;
  const part = parts[index];
  const name = `part ${index + 1}`;
  const become = (kind: string): void =>
    rebuild(app, (now) => now.with(index, partOfKind(kind, app.player.settled, now[index])));
  // The focus goes with the part, so that the same key moves it on.
  const move = (by: number): void => {
    rebuild(app, (now) => moved(now, index, index + by));
    document.getElementById(arrowId(index + by, by))?.focus();
  };
  return (
    <li aria-label={capitalised(name)} style={{ '--part': usePartColour(analysis, index) } as CSSProperties}>
      <header>
        <Menu
          label={String(index + 1)}
          options={PART_KINDS}
          words={KIND_WORDS}
          chosen={kindOf(part)}
          onPick={become}
        />
        <IconButton
          icon="up"
          id={arrowId(index, -1)}
          label={`Move ${name} towards the generator`}
          disabled={index === 0}
          onClick={() => move(-1)}
        />
        <IconButton
          icon="down"
          id={arrowId(index, 1)}
          label={`Move ${name} towards the load`}
          disabled={index === parts.length - 1}
          onClick={() => move(1)}
        />
        <IconButton
          icon="remove"
          label={`Remove ${name}`}
          onClick={() => rebuild(app, (now) => removed(now, index))}
        />
      </header>
      <Panel>
        {valuesOf(part).map((key) => (
          <PartValue
            key={key}
            analysis={analysis}
            dial={{ part: index, key, name }}
            label={part.kind === 'lumped' ? LUMPED_LABELS[part.element] : LABELS[key as keyof typeof LABELS]}
          />
        ))}
      </Panel>
    </li>
  );
}

/** Any chain, from the generator's side down to the load. Each change is one step to undo. */
export function PartsEditor({ analysis }: { analysis: Analysis }): ReactElement {
  const app = useApp();
  const { parts } = analysis.chain;
  const add = (kind: string): void => rebuild(app, (now) => added(now, partOfKind(kind, app.player.settled)));
  return (
    <>
      <ol className="parts" aria-label="Parts, from the generator to the load">
        {parts.map((_, index) => (
          <PartCard key={index} analysis={analysis} index={index} />
        ))}
      </ol>
      {parts.length < MAX_PARTS ? (
        <Menu label="Add a part" options={PART_KINDS} words={KIND_WORDS} onPick={add} />
      ) : (
        <p className="aside">A network holds up to {MAX_PARTS} parts.</p>
      )}
    </>
  );
}
