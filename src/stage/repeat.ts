import type { Camera, Mesh, Scene, ShaderMaterial, WebGLRenderer } from 'three';

/** The part of three's program that its types leave out. */
interface Program {
  readonly program: WebGLProgram;
  getUniforms(): { setValue(gl: WebGL2RenderingContext, name: string, value: unknown): void };
}

/**
 * Has three draw the scene, and returns a function that draws it again with only `uClock` changed. Everything
 * else is on the GPU by then, and three's walk through the scene would be two thirds of a frame's script time.
 * The calls come in three's order and go through its caches, so they leave the state that it expects.
 */
export function renderRepeatably(renderer: WebGLRenderer, scene: Scene, camera: Camera): () => void {
  const [gl, { state, properties }] = [renderer.getContext() as WebGL2RenderingContext, renderer];
  const passes: (() => void)[] = [];
  for (const mesh of scene.children as Mesh[]) {
    mesh.onAfterRender = () => {
      const material = mesh.material as ShaderMaterial;
      const { currentProgram } = properties.get(material) as { currentProgram: Program };
      const [vertices, uniforms] = [gl.getParameter(gl.VERTEX_ARRAY_BINDING), currentProgram.getUniforms()];
      passes.push(() => {
        state.useProgram(currentProgram.program);
        state.setMaterial(material, false, 0);
        uniforms.setValue(gl, 'uClock', material.uniforms.uClock.value);
        gl.bindVertexArray(vertices);
        gl.drawElements(gl.TRIANGLES, mesh.geometry.drawRange.count, gl.UNSIGNED_SHORT, 0);
      });
    };
  }
  renderer.render(scene, camera);
  return () => {
    state.buffers.depth.setMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const pass of passes) pass();
  };
}
