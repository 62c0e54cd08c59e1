import { extend } from '@react-three/fiber';
import type { ReactElement } from 'react';
import { Group } from 'three';
import type { LayerProps } from '../waveUniforms';
import { Charges } from './Charges';
import { cutawayOf } from './coax';
import { FieldLines } from './FieldLines';
import { Sparks } from './Sparks';
import { Walls } from './Walls';

const PlainGroup = extend(Group);

/** Inside the cable. While the cables are closed it costs no draw call, and its shaders are not compiled. */
export function Fields({ model, waves, pixels }: LayerProps): ReactElement {
  const field = { cutaway: cutawayOf(model, pixels), waves };
  return (
    <PlainGroup visible={model.opened > 0}>
      <Walls {...field} />
      <FieldLines {...field} />
      <Charges {...field} />
      <Sparks {...field} />
    </PlainGroup>
  );
}
