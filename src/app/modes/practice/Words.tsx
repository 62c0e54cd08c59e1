import type { ReactNode } from 'react';
import { TAGS, typeset } from '../../../scene/practice/typeset';

/** Text in the captions' markup. */
export function Words({ children }: { children: string }): ReactNode {
  return typeset(children).map(({ text, script }, index) => {
    const Tag = TAGS[script];
    return <Tag key={index}>{text}</Tag>;
  });
}
