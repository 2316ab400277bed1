// What the checks of gestures share.
import { setTimeout as wait } from "node:timers/promises";
import { call } from "../site.js";

export async function textsOf(page, selector) {
  await call(page, "takeEvents");
  return page.evaluate(
    (selector) => [...document.querySelectorAll(selector)].map((each) => each.textContent),
    selector,
  );
}

export const shown = async (page) => JSON.parse((await textsOf(page, "output"))[0]);
export const badge = async (page) => (await textsOf(page, '[data-part="pointer"]'))[0];

/** Each finger is `[x, y, toX, toY]`, and rests for so many milliseconds first. Playwright has touches only through DevTools. */
export async function swipe(page, fingers, rest = 0) {
  if (page.touchscreen.touchStart) {
    const touches = [];
    for (const [x, y] of fingers) touches.push(await page.touchscreen.touchStart(x, y));
    await wait(rest);
    for (const [i, touch] of touches.entries()) await touch.move(...fingers[i].slice(2));
    for (const touch of touches) await touch.end();
    return;
  }
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) =>
    devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  const pointsAt = (i) => fingers.map((finger, id) => ({ id, x: finger[i], y: finger[i + 1] }));
  await touch("touchStart", pointsAt(0));
  await wait(rest);
  await touch("touchMove", pointsAt(2));
  await touch("touchEnd", []);
}
