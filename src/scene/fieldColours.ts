import type { Scene } from './scene';

/** The colours inside an opened cable. Each thing there has a shape of its own too. */
export interface FieldColours {
  readonly electric: string;
  readonly magnetic: string;
  readonly positive: string;
  readonly negative: string;
  readonly current: string;
  readonly energy: string;
  /** The conductors, and the shield's inner wall, where they hold no charge. */
  readonly metal: string;
  readonly wall: string;
}

export const FIELD_COLOURS: Record<Scene['theme'], FieldColours> = {
  dark: {
    electric: '#ffd84a',
    magnetic: '#d08cff',
    positive: '#ff5a52',
    negative: '#3d9bff',
    current: '#5dffc0',
    energy: '#ffe9c4',
    metal: '#4d5875',
    wall: '#161e36',
  },
  light: {
    electric: '#8f6a00',
    magnetic: '#8a2be0',
    positive: '#d92b25',
    negative: '#1266d8',
    current: '#006644',
    energy: '#e85500',
    metal: '#c2cadb',
    wall: '#f1f3f9',
  },
};
