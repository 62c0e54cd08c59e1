import type { Painting } from '../instruments/instrument';
import { sameItems } from '../scene/remember';
import { Layer } from './Layer';

/** Canvases by name, from the back to the front. */
export class Layers extends Map<string, Layer<Painting | void>> {
  private order: readonly string[] = [];

  constructor(private readonly parent: HTMLElement) {
    super();
  }

  named(name: string): Layer<Painting | void> {
    const layer = this.get(name) ?? new Layer<Painting | void>();
    if (!this.has(name)) {
      layer.canvas.dataset.layer = name;
      this.parent.append(layer.canvas);
      this.set(name, layer);
      this.restack();
    }
    return layer;
  }

  remove(name: string): void {
    this.get(name)?.canvas.remove();
    this.delete(name);
  }

  /** Keeps only these, in this order whenever each was made, so that a frame does not depend on those before it. */
  stack(names: readonly string[]): void {
    this.order = names;
    for (const name of this.keys()) if (!names.includes(name)) this.remove(name);
    this.restack();
  }

  private restack(): void {
    const listed = this.order.filter((name) => this.has(name));
    const present = [...this.keys()].filter((name) => listed.includes(name));
    if (sameItems(listed, present)) return;
    for (const name of listed) {
      const layer = this.named(name);
      this.delete(name);
      this.set(name, layer);
      this.parent.append(layer.canvas);
    }
  }
}
