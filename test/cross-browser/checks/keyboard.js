import assert from "node:assert/strict";
import { call } from "../site.js";

/** Each key in turn, and the name of what has the focus after it. */
const WALK = [
  ["Tab", "Monday"],
  ["ArrowRight", "Tuesday"],
  ["End", "Sunday"],
  ["ArrowRight", "Sunday"],
  ["ArrowLeft", "Saturday"],
  ["Home", "Monday"],
  ["ArrowRight", "Tuesday"],
  ["Tab", "after"],
];

export async function keyboard(page) {
  async function press(key, focused) {
    await page.keyboard.press(key);
    const events = await call(page, "takeEvents");
    assert.equal(
      await call(page, "focusedName"),
      focused,
      `After ${key}, the focus is not on ${focused}.`,
    );
    return events;
  }

  await call(page, "show", "interactive");
  await call(page, "focus", "input");
  for (const [key, focused] of WALK) await press(key, focused);

  await page.keyboard.down("Shift");
  const returned = await press("Tab", "Tuesday").finally(() => page.keyboard.up("Shift"));
  assert.deepEqual(returned, ["hover labels Tuesday"]);
  for (const key of ["Enter", " "])
    assert.deepEqual(await press(key, "Tuesday"), ["click labels Tuesday"]);
}
