import { createRoot } from '@react-three/fiber';
import { DataTexture, FloatType, PerspectiveCamera, RGBAFormat, Scene, WebGLRenderer } from 'three';
import { SAMPLES_PER_PERIOD } from '../physics/delayLines';
import { aim, type Shot } from './camera';
import { createMaterials, createTables } from './materials';
import { createGeometries, drawOnly, LAYERS, Meshes } from './Meshes';
import type { StageModel } from './model';
import { renderRepeatably } from './repeat';
import { shareRings, SHEET_KINDS, TUBE_KINDS } from './strands';
import { writeClock, writeTables } from './uniforms';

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

/** The 3D view on one canvas. It has no clock of its own: it draws when told, at the time it is given. */
export class Stage {
  readonly canvas = document.createElement('canvas');
  readonly renderer: WebGLRenderer;
  /** Resolves once `draw` has something to draw. */
  readonly ready: Promise<void>;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera();
  private readonly tables = createTables();
  private readonly materials = createMaterials(this.tables);
  private readonly geometries = createGeometries();
  private readonly root: ReturnType<typeof createRoot>;
  private history: DataTexture | null = null;
  private repeat: (() => void) | null = null;

  constructor() {
    // The shaders smooth their own edges, and an opaque canvas is the cheapest to put on a page.
    const context = this.canvas.getContext('webgl2', { antialias: false, alpha: false, stencil: false });
    if (!context) throw new NoWebGLError();
    this.renderer = new WebGLRenderer({ canvas: this.canvas, context });
    this.renderer.sortObjects = false;
    this.scene.matrixWorldAutoUpdate = false;
    this.root = createRoot(this.canvas);
    this.ready = this.mount();
  }

  private async mount(): Promise<void> {
    const { renderer, scene, geometries, materials } = this;
    const camera = Object.assign(this.camera, { manual: true, matrixAutoUpdate: true });
    const size = { width: 1, height: 1, top: 0, left: 0 };
    await this.root.configure({ gl: renderer, scene, camera, size, dpr: 1, frameloop: 'never', flat: true });
    await new Promise<void>((mounted) => {
      this.root.render(<Meshes geometries={geometries} materials={materials} onMount={mounted} />);
    });
  }

  /** Takes a new scene. It writes uniforms and, for a new history, one texture; nothing is rebuilt. */
  show(model: StageModel, shot: Shot, { width, height, pixels }: StageSize): void {
    const { tables, geometries, canvas } = this;
    if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) this.renderer.setSize(...pixels, false);
    const worldPixels = (shot.scale * pixels[0]) / width;
    writeTables(tables, model, aim(this.camera, shot, width, height).position, worldPixels);
    drawOnly(
      geometries,
      'tubes',
      shareRings(tables.tubes, TUBE_KINDS, model, model.height * worldPixels) - 1,
    );
    drawOnly(
      geometries,
      'sheets',
      shareRings(tables.sheets, SHEET_KINDS, model, model.height * worldPixels) - 1,
    );
    drawOnly(geometries, 'solids', model.solids.length);
    this.renderer.setClearColor(model.background);
    this.showHistory(model.history);
    this.repeat = null;
  }

  private showHistory(history: StageModel['history']): void {
    if (history?.samples === this.history?.image.data) return;
    if (history && history.samples.length === this.history?.image.data?.length) {
      this.history.image.data = history.samples;
    } else {
      this.history?.dispose();
      const width = (history?.columns ?? 0) * SAMPLES_PER_PERIOD;
      this.history =
        history &&
        new DataTexture(history.samples, width, history.samples.length / (4 * width), RGBAFormat, FloatType);
      for (const layer of LAYERS) this.materials[layer].uniforms.uHistory.value = this.history;
    }
    if (this.history) this.history.needsUpdate = true;
  }

  /** `time` is in periods. With a history, it must lie within it. */
  draw(time: number): void {
    writeClock(this.tables, time, this.history !== null);
    if (this.repeat) this.repeat();
    else this.repeat = renderRepeatably(this.renderer, this.scene, this.camera);
  }

  dispose(): void {
    this.history?.dispose();
    for (const layer of LAYERS) {
      this.geometries[layer].dispose();
      this.materials[layer].dispose();
    }
    this.root.unmount();
    this.renderer.dispose();
    this.canvas.remove();
  }
}
