import type { ComponentProps, ReactElement } from 'react';
import type { Point } from '../../../../instruments/kit/geometry';
import { variables } from './context';

/** An element that stands at a point of the picture. */
export function Pin({
  at: [x, y],
  className,
  style,
  ...rest
}: ComponentProps<'div'> & { at: Point }): ReactElement {
  return <div {...rest} className={`pin ${className}`} style={{ ...style, ...variables({ x, y }) }} />;
}
