import { expect, test } from 'vitest';
import { LONG_CHAIN, MIXED, TAPERED } from './networks';
import { linkTo } from './oracle';
import { stageFixture } from './view';

const stage = stageFixture([480, 300]);

const DRAWS = ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced'];
const COMPILES = ['compileShader', 'linkProgram'];
const UPLOADS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'texStorage2D'];

/** How often the page calls any of WebGL's `methods` during `work`. */
async function callsDuring(methods, work) {
  await stage.page().evaluate((names) => {
    const gl = window.__stubwave.screen.picture.stage.renderer.getContext();
    window.calls = 0;
    for (const name of names) {
      gl[name] = (...values) => {
        window.calls++;
        return WebGL2RenderingContext.prototype[name].apply(gl, values);
      };
    }
  }, methods);
  await work();
  return stage.page().evaluate((names) => {
    const gl = window.__stubwave.screen.picture.stage.renderer.getContext();
    for (const name of names) delete gl[name];
    return window.calls;
  }, methods);
}

const show = (link) => stage.show(link, { bare: false });

test('the fields compile their shaders when they are first shown, and no change of network compiles one', async () => {
  expect(await callsDuring(COMPILES, () => show('quantity=fields'))).toBeGreaterThan(0);
  const links = [MIXED, TAPERED, LONG_CHAIN].map(linkTo).concat('drive=step', 'quantity=fields');
  const compiled = await callsDuring(COMPILES, async () => {
    for (const link of links) await show(link);
  });
  expect(compiled).toBe(0);
});

test.each(['voltage', 'fields'])(
  'sixteen parts take as many draw calls as one stub: %s',
  async (quantity) => {
    const draws: number[] = [];
    for (const network of ['', linkTo(LONG_CHAIN)]) {
      await show(`quantity=${quantity}&${network}`);
      const draw = () => stage.page().evaluate(() => window.__stubwave.screen.picture.stage.draw(0.3));
      draws.push(await callsDuring(DRAWS, draw));
    }
    expect(draws[0]).toBeGreaterThan(0);
    expect(draws[1]).toBe(draws[0]);
  },
);

test.each([
  'quantity=voltage',
  'quantity=fields',
  'quantity=fields&drive=pulse',
  'quantity=fields&drive=step',
])('nothing is uploaded while %s plays', async (link) => {
  expect(await callsDuring(UPLOADS, () => show(link))).toBeGreaterThan(0);
  const uploads = await callsDuring(UPLOADS, async () => {
    for (const time of [0.2, 1.4, 7.9]) await stage.at(time);
  });
  expect(uploads).toBe(0);
});
