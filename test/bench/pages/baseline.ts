import * as THREE from 'three';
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

  const waves = model.cables.flatMap((cable, index) => {
    const whole = (along) => THREE.MathUtils.lerp(cable.drawn[0], cable.drawn[1], along);
    const place = (along, volts, target) =>
      target
        .copy(cable.start)
        .addScaledVector(cable.stride, whole(along) * cable.wavelengths)
        .setY(cable.start.y + volts * model.gain * model.height);
    add(
      tube((along, target) => place(along, 0, target), model.radius),
      new THREE.MeshStandardMaterial({ color: model.cableColour }),
    );
    const band = new THREE.PlaneGeometry(1, 2, 192, 1);
    const { position } = band.attributes;
    for (let vertex = 0; vertex < position.count; vertex++) {
      const along = position.getX(vertex) + 0.5;
      const { forward, backward } = staging.analysis.wavesAt(
        staging.analysis.cables[index].name,
        whole(along),
        0,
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
    add(band, new THREE.MeshBasicMaterial({ color: cable.colour, transparent: true, opacity: 0.15 }));

    const material = new THREE.MeshStandardMaterial({ color: cable.colour });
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
          const [x, back] = [whole(along) * cable.wavelengths, (1 - whole(along)) * cable.wavelengths];
          return place(
            along,
            forward * volts(cable.entering[0].forward, time - x) +
              backward * volts(cable.entering[0].backward, time - back),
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
