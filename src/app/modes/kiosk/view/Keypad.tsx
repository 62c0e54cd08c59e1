import { useEffect, useState, type ReactElement } from 'react';
import { leavePresenting } from '../../../services/room';
import { useApp } from '../../../ui/context';
import { useExhibit } from './context';
import { TouchButton } from './TouchButton';

/** In milliseconds. Left alone for this long, it closes. */
const PATIENCE = 10_000;

/** Asks for the staff code. A wrong one closes it. */
export function Keypad(): ReactElement {
  const { player } = useApp();
  const { store, setup } = useExhibit();
  const [typed, setTyped] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => store.setState({ asking: false }), PATIENCE);
    return () => clearTimeout(timer);
  }, [store, typed]);
  const enter = (code: string): void => {
    if (code === setup.passcode) leavePresenting(player);
    else if (code.length >= setup.passcode.length) store.setState({ asking: false });
    else setTyped(code);
  };
  return (
    <div className="keypad" role="dialog" aria-label="Staff code" lang="en-GB">
      <p>{'●'.repeat(typed.length) || 'Staff code'}</p>
      {[...'1234567890'].map((digit) => (
        <TouchButton key={digit} onPress={() => enter(typed + digit)}>
          {digit}
        </TouchButton>
      ))}
      <TouchButton className="wide" onPress={() => store.setState({ asking: false })}>
        Cancel
      </TouchButton>
    </div>
  );
}
