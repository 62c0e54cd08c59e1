import { useRef, type PointerEvent, type ReactElement } from 'react';
import { PALM } from '../../player/Gestures';

interface TouchButtonProps {
  readonly words: string;
  readonly onPress: () => void;
  readonly className?: string;
}

/** A browser sends no click for a second finger, so this acts on its own pointer's release. */
export function TouchButton({ words, onPress, className }: TouchButtonProps): ReactElement {
  const pressedBy = useRef<number>(null);
  const press = ({ pointerId, width, height }: PointerEvent): void => {
    if (Math.max(width, height) <= (PALM * Math.min(innerWidth, innerHeight)) / 100)
      pressedBy.current = pointerId;
  };
  const release = ({ pointerId }: PointerEvent): void => {
    if (pressedBy.current !== pointerId) return;
    pressedBy.current = null;
    onPress();
  };
  return (
    <button
      className={className}
      onPointerDown={press}
      onPointerUp={release}
      onClick={({ detail }) => detail === 0 && onPress()}
    >
      <span>{words}</span>
    </button>
  );
}
