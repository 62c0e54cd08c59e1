import { createRoot, flushSync, type RootStore } from '@react-three/fiber';
import { PerspectiveCamera, WebGLRenderer } from 'three';
import { aim, type Shot } from './camera';
import { Layers } from './Layers';
import type { CableModel } from './model';
import { SampleTextures } from './SampleTextures';
import { waveUniforms } from './waveUniforms';

export class NoWebGLError extends Error {
  constructor() {
    super(
      'Stubwave draws its waves with WebGL 2, which this browser does not offer. Try a current Chrome, Edge, ' +
        'Firefox or Safari, and switch on graphics acceleration in its settings.',
    );
  }
}

/** The stage's size in layout units and in the canvas's own pixels. */
export interface StageSize {
  readonly width: number;
  readonly height: number;
  readonly pixels: readonly [number, number];
}

/** The shaders smooth their own edges, the layers are painted in order, and an opaque canvas is the cheapest. */
const CONTEXT: WebGLContextAttributes = { antialias: false, depth: false, stencil: false, alpha: false };

/** The 3D view on one canvas. It has no clock of its own: it draws when told, at the time it is given. */
export class Stage {
  readonly canvas = document.createElement('canvas');
  readonly renderer: WebGLRenderer;
  /** Resolves once `show` may be called. */
  readonly ready: Promise<unknown>;
  private readonly camera = Object.assign(new PerspectiveCamera(), { manual: true });
  private readonly textures = new SampleTextures();
  private readonly root: ReturnType<typeof createRoot>;
  private store: RootStore | null = null;

  constructor() {
    const context = this.canvas.getContext('webgl2', CONTEXT);
    if (!context) throw new NoWebGLError();
    this.renderer = new WebGLRenderer({ canvas: this.canvas, context });
    this.renderer.sortObjects = false;
    this.root = createRoot(this.canvas);
    this.ready = this.root.configure({
      gl: this.renderer,
      camera: this.camera,
      size: { width: 1, height: 1, top: 0, left: 0 },
      dpr: 1,
      frameloop: 'never',
      flat: true,
    });
  }

  /** Takes a new scene, at once. It refills buffers and uniforms; nothing is rebuilt or compiled. */
  show(model: CableModel, shot: Shot, { width, height, pixels: [across, down] }: StageSize): void {
    const { canvas, renderer, textures } = this;
    if (canvas.width !== across || canvas.height !== down) renderer.setSize(across, down, false);
    renderer.setClearColor(model.background);
    const eye = aim(this.camera, shot, width, height).position;
    const pixels = (shot.scale * across) / width;
    const samples = model.history ? textures.timed(model.history.samples) : textures.steady(model.cables);
    const waves = waveUniforms(model, samples, pixels);
    flushSync(() => {
      this.store = this.root.render(<Layers model={model} waves={waves} pixels={pixels} eye={eye} />);
    });
  }

  /** `time` is in periods. With a history, it must lie within it. */
  draw(time: number): void {
    this.store?.getState().advance(time, false);
  }

  dispose(): void {
    this.textures.dispose();
    this.root.unmount();
    this.renderer.dispose();
    this.canvas.remove();
  }
}
