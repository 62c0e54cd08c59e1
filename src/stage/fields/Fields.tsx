import { extend } from '@react-three/fiber';
import { useState, type ReactElement } from 'react';
import { Group } from 'three';
import type { LayerProps } from '../waveUniforms';
import { Charges } from './Charges';
import { cutawayOf } from './coax';
import { FieldLines } from './FieldLines';
import { Sparks } from './Sparks';
import { Walls } from './Walls';

const PlainGroup = extend(Group);

/** Inside the cable. It is built when the cables are first opened, and then only hidden, so that its shaders are kept. */
export function Fields({ model, waves, pixels }: LayerProps): ReactElement | null {
  const opened = model.opened > 0;
  const [built, setBuilt] = useState(opened);
  if (opened && !built) setBuilt(true);
  if (!built) return null;
  const field = { cutaway: cutawayOf(model, pixels), waves };
  return (
    <PlainGroup visible={opened}>
      <Walls {...field} />
      <FieldLines {...field} />
      <Charges {...field} />
      <Sparks {...field} />
    </PlainGroup>
  );
}
