import * as THREE from 'three';
import { wavesAt } from '../../../src/physics/segment';
import { aim } from '../../../src/stage/camera';

class Path extends THREE.Curve<THREE.Vector3> {
  constructor(private readonly at) {
    super();
  }

  getPoint(along, target = new THREE.Vector3()) {
    return this.at(along, target);
  }
}

/**
 * The same curves, camera and thicknesses, drawn the obvious way: nine TubeGeometry waves of 192 × 8, rebuilt on
 * every frame, in a stock material with MSAA. What does not move, the cables and envelopes, is built once.
 */
export function baseline(staging, model, size) {
  const renderer = new THREE.WebGLRenderer({ antialias: true });
  renderer.setSize(...(size.pixels as [number, number]), false);
  const camera = aim(new THREE.PerspectiveCamera(), staging.fit, size.width, size.height);
  const scene = new THREE.Scene().add(
    new THREE.AmbientLight(0xffffff, 1.2),
    new THREE.DirectionalLight(0xffffff, 2),
  );
  scene.background = new THREE.Color(model.background);
  const add = (geometry, material) =>
    scene.add(new THREE.Mesh(geometry, material)).children.at(-1) as THREE.Mesh;
  const tube = (at, radius) => new THREE.TubeGeometry(new Path(at), 192, radius, 8);

  const waves = model.segments.flatMap((segment, index) => {
    const place = (along, volts, target) =>
      target
        .copy(segment.start)
        .addScaledVector(segment.stride, along * segment.wavelengths)
        .setY(volts * model.height);
    add(
      tube((along, target) => place(along, 0, target), model.radius),
      new THREE.MeshStandardMaterial({ color: model.cableColour }),
    );
    const band = new THREE.PlaneGeometry(1, 2, 192, 1);
    const { position } = band.attributes;
    for (let vertex = 0; vertex < position.count; vertex++) {
      const along = position.getX(vertex) + 0.5;
      const { forward, backward } = wavesAt(
        staging.analysis.solution[['input', 'line', 'stub'][index]],
        along,
      );
      position.setXYZ(
        vertex,
        ...(place(
          along,
          position.getY(vertex) * forward.add(backward).abs(),
          new THREE.Vector3(),
        ).toArray() as [number, number, number]),
      );
    }
    add(band, new THREE.MeshBasicMaterial({ color: segment.colour, transparent: true, opacity: 0.15 }));

    const material = new THREE.MeshStandardMaterial({ color: segment.colour });
    const volts = ({ re, im }, periods) =>
      re * Math.cos(2 * Math.PI * periods) - im * Math.sin(2 * Math.PI * periods);
    return [
      [1, 1],
      [1, 0],
      [0, 1],
    ].map(([forward, backward]) => {
      const mesh = add(new THREE.BufferGeometry(), material);
      return (time) => {
        const at = (along, target) => {
          const [x, back] = [along * segment.wavelengths, (1 - along) * segment.wavelengths];
          return place(
            along,
            forward * volts(segment.forward, time - x) + backward * volts(segment.backward, time - back),
            target,
          );
        };
        mesh.geometry.dispose();
        mesh.geometry = tube(at, model.radius * (forward && backward ? 1 : model.travelling));
      };
    });
  });

  return {
    renderer,
    draw(time) {
      for (const rebuild of waves) rebuild(time);
      renderer.render(scene, camera);
    },
    dispose: () => renderer.forceContextLoss(),
  };
}
