/** Real touches, through the browser's own input. Each finger has a number. */
export async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  const held = new Map<number, object>();
  const send = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const fingers = {
    async down(id, [x, y], radius = 8) {
      held.set(id, { id, x, y, radiusX: radius, radiusY: radius });
      await send('touchStart', [...held.values()]);
    },
    async move(places: Record<number, number[]>) {
      for (const [id, [x, y]] of Object.entries(places))
        held.set(Number(id), { ...held.get(Number(id)), x, y });
      await send('touchMove', [...held.values()]);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },
    async up(id) {
      const lifted = held.get(id);
      held.delete(id);
      await send('touchEnd', [lifted]);
    },
    async cancel() {
      held.clear();
      await send('touchCancel', []);
    },
    async tap(at) {
      await fingers.down(9, at);
      await fingers.up(9);
    },
    async press(words) {
      const { x, y, width, height } = await page
        .getByRole('button', { name: words, exact: true })
        .boundingBox();
      await fingers.tap([x + width / 2, y + height / 2]);
    },
    held,
  };
  return fingers;
}
