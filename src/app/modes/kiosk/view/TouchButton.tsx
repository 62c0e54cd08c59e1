import { useRef, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { useExhibit } from './context';

interface TouchButtonProps {
  readonly onPress: () => void;
  readonly className?: string;
  readonly lang?: string;
  readonly children: ReactNode;
}

/** A browser sends no click for a second finger, so this acts on its own pointer's release. */
export function TouchButton({ onPress, children, ...looks }: TouchButtonProps): ReactElement {
  const exhibit = useExhibit();
  const pressedBy = useRef<number>(null);
  const press = (event: PointerEvent): void => {
    pressedBy.current = exhibit.accepts(event) ? event.pointerId : pressedBy.current;
  };
  const release = ({ pointerId, type }: PointerEvent): void => {
    if (pressedBy.current !== pointerId) return;
    pressedBy.current = null;
    if (type === 'pointerup') onPress();
  };
  return (
    <button
      {...looks}
      dir="auto"
      onPointerDown={press}
      onPointerUp={release}
      onPointerLeave={release}
      onClick={({ detail }) => detail === 0 && onPress()}
    >
      {children}
    </button>
  );
}
