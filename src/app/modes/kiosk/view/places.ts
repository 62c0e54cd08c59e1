import { useEffect, useState } from 'react';
import type { Point } from '../../../../instruments/kit/geometry';
import type { CableName } from '../../../../physics/chain';
import { analyse } from '../../../../scene/analysis';
import type { Page } from '../../../player/Page';
import { useApp } from '../../../ui/context';
import { LAMBDA } from '../game/levels';

/** A straight cable on the screen: where it starts, and the step that one wavelength makes. */
export interface Track {
  readonly start: Point;
  readonly stride: Point;
}

/** Where the picture has put things, in its layout units. */
export interface Places {
  /** The pixels in one of those units, and the picture's size. */
  readonly unit: number;
  readonly width: number;
  readonly height: number;
  readonly generator: Point;
  readonly antenna: Point;
  readonly main: Track;
  readonly stub: Track | null;
  /** The height of one volt. */
  readonly volt: number;
}

/** The point so many wavelengths along a track, and `lift` units above it. */
export function along({ start, stride }: Track, wavelengths: number, lift = 0): Point {
  return [start[0] + wavelengths * stride[0], start[1] + wavelengths * stride[1] - lift];
}

export function pathThrough(points: readonly Point[]): string {
  return points.map(([x, y], index) => `${index ? 'L' : 'M'}${x.toFixed(2)} ${y.toFixed(2)}`).join('');
}

function placesOn({ screen: { picture, size }, player }: Page): Places | null {
  const { cables } = analyse(player.scene);
  const trackOf = (name: CableName): Track | null => {
    const metres = cables.find((cable) => cable.name === name)?.metres;
    const start = metres && picture?.placeOf(name, 0);
    const end = metres && picture?.placeOf(name, 1);
    if (!start || !end) return null;
    const pace = (axis: number): number => ((end[axis] - start[axis]) * LAMBDA) / metres;
    return { start, stride: [pace(0), pace(1)] };
  };
  const main = trackOf('input');
  const crest = picture?.placeOf('input', 0, 1);
  if (!main || !crest || !picture?.landmarks) return null;
  const { unit, width, height } = size;
  const volt = main.start[1] - crest[1];
  return {
    unit,
    width: width / unit,
    height: height / unit,
    ...picture.landmarks,
    main,
    stub: trackOf('stub'),
    volt,
  };
}

/** Null until the picture has been drawn. */
export function usePlaces(): Places | null {
  const app = useApp();
  const [places, setPlaces] = useState<Places | null>(null);
  useEffect(() => {
    let last = '';
    const follow = (): void => {
      const found = placesOn(app);
      const text = JSON.stringify(found, (_, value) =>
        typeof value === 'number' ? value.toFixed(2) : value,
      );
      if (found && text !== last) setPlaces(found);
      last = text;
    };
    app.screen.followers.add(follow);
    return () => void app.screen.followers.delete(follow);
  }, [app]);
  return places;
}

/** A number that follows the clock. The component renders again whenever it changes. */
export function useEachFrame(read: () => number): number {
  const { screen } = useApp();
  const [value, setValue] = useState(read);
  useEffect(() => {
    const follow = (): void => setValue(read());
    screen.followers.add(follow);
    return () => void screen.followers.delete(follow);
  });
  return value;
}
