// A visitor's hands and eyes. The exhibit's clock moves only when it is told to.
import { ENGLISH } from '../../src/app/modes/kiosk/organiser/language';
import { fingersOn } from './fingers';

export const WORDS = ENGLISH.words;

export function seedRandom() {
  let seed = 7;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
}

export async function visitorAt(page) {
  const fingers = await fingersOn(page);
  const wait = (seconds) =>
    page.evaluate(async (wanted) => {
      const { player, screen } = window.__stubwave;
      screen.pause('test', true);
      for (let step = 0; step < 10 * wanted; step++) player.advance(0.1);
      // Long frames finish the camera's easing, without the game's knowing.
      player.advance = () => undefined;
      screen.draw(9);
      delete player.advance;
      await new Promise(requestAnimationFrame);
    }, seconds);
  /** Long enough for the next touch not to be half of a double tap. */
  const pause = () => Promise.all([wait(0), page.waitForTimeout(650)]);
  const ring = async (name) => {
    const { x, y, width, height } = await page.locator(`.ring[data-ring=${name}]`).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return {
    fingers,
    wait,
    pause,
    ring,
    /** As a keyboard does, which needs no pause. */
    async press(words) {
      await page.getByRole('button', { name: words, exact: true }).dispatchEvent('click');
      await wait(0);
    },
    async drag(name, pixels) {
      const [x, y] = await ring(name);
      await fingers.down(0, [x, y]);
      await fingers.move({ 0: [x + 20, y] });
      await fingers.move({ 0: [x + pixels, y] });
      await fingers.up(0);
      await wait(0.1);
    },
    title: () => page.locator('h1').innerText(),
    sentence: () => page.locator('.story p').innerText(),
    /** The lower gauge's reading. */
    gauge: () =>
      page.getByRole('meter').evaluateAll((meters) => Math.min(...meters.map((meter) => meter.ariaValueNow))),
  };
}
