import type { Painting } from '../instruments/instrument';
import { Layer } from './Layer';

/** Canvases by name, stacked in the order that they were made. */
export class Layers extends Map<string, Layer<Painting | void>> {
  constructor(private readonly parent: HTMLElement) {
    super();
  }

  named(name: string): Layer<Painting | void> {
    const layer = this.get(name) ?? new Layer<Painting | void>();
    if (!this.has(name)) {
      layer.canvas.dataset.layer = name;
      this.parent.append(layer.canvas);
      this.set(name, layer);
    }
    return layer;
  }

  remove(name: string): void {
    this.get(name)?.canvas.remove();
    this.delete(name);
  }

  keepOnly(names: ReadonlySet<string>): void {
    for (const name of this.keys()) if (!names.has(name)) this.remove(name);
  }
}
