import type { ReactElement, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useApp } from '../context';

interface SectionProps {
  readonly title: string;
  /** How it stands until the user opens or closes it. */
  readonly open?: boolean;
  readonly children: ReactNode;
}

/** Controls that fold away. A key cannot open Leva's folders, and Tab walks into the closed ones. */
export function Section({ title, open = false, children }: SectionProps): ReactElement {
  const { chrome } = useApp();
  const isOpen = useStore(chrome, ({ sections }) => sections[title] ?? open);
  const toggle = (): void =>
    chrome.setState(({ sections }) => ({ sections: { ...sections, [title]: !isOpen } }));
  return (
    <>
      <button className="section" aria-expanded={isOpen} onClick={toggle}>
        {title}
      </button>
      {isOpen && children}
    </>
  );
}
