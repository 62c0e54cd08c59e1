import { hertz } from '../../scene/format';
import { linkTo } from './address';
import type { Player } from '../player/Player';

const OWN_MACHINE = /^(|(.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export function isReachable(): boolean {
  return location.protocol.startsWith('http') && !OWN_MACHINE.test(location.hostname);
}

/** Whoever follows it gets the controls or the same problem, whatever this window is doing. */
export function sharedLink({ settled }: Player): string {
  const mode = settled.mode === 'practice' ? 'practice' : 'explore';
  const hash = linkTo({ ...settled, mode, step: settled.lesson === 'none' ? 1 : settled.step });
  return location.href.split('#')[0] + (hash && `#${hash}`);
}

/** Whether it worked. Plain HTTP has no clipboard, and a browser may refuse. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyLink(player: Player): Promise<void> {
  const { scene, lesson } = player.store.getState();
  const link = sharedLink(player);
  const copied = await copyText(link);
  const sentences = [
    copied ? 'The link is copied.' : `Copy this link: ${link}`,
    scene.measured && `It keeps the measured load only at ${hertz(scene.f)}; a lesson keeps all the data.`,
    lesson && scene.lesson === 'none' && 'It holds this scene but not your lesson; save that as a file.',
  ];
  player.notify({ text: sentences.filter(Boolean).join(' '), fault: false });
}
