// What one event of a real mouse costs Chromium's main thread, from its dispatch to the paint.
import { call } from "../../test/cross-browser/site.js";
import { withPage } from "../browser.js";
import { medians, printTable } from "../figures.js";

const EVENTS = 10;
/** A point in the plot. */
const [X, Y] = [200, 150];
const STEP_PIXELS = 40;

const GESTURES = {
  pointer: {
    title: "`AxisPointer`: a move, with 10,000 stops",
    send: (mouse, i) => mouse.move(X + STEP_PIXELS * (i + 1), Y),
  },
  zoom: {
    title: "`AxisZoom`: a turn of the wheel",
    send: (mouse) => mouse.wheel(0, -STEP_PIXELS),
  },
};

/** Gives a function that reads the thread's own clock, which stands still between events. */
async function openThreadClock(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
}

async function timeEvents(page, busyMs, send) {
  await page.mouse.move(X, Y);
  await call(page, "nextPaint");
  const [changesBefore, start] = [await call(page, "countChanges"), await busyMs()];
  for (let i = 0; i < EVENTS; i++) {
    await send(page.mouse, i);
    await call(page, "nextPaint");
  }
  const ms = ((await busyMs()) - start) / EVENTS;
  return { ms, changes: (await call(page, "countChanges")) - changesBefore };
}

export const gestures = ({ runs, wantsCase }) =>
  withPage("gestures.jsx", "America/Los_Angeles", async (page) => {
    const busyMs = await openThreadClock(page);
    const [rows, misses] = [[], []];
    for (const name of Object.keys(GESTURES).filter(wantsCase)) {
      const { title, send } = GESTURES[name];
      const { [name]: active, still } = await medians([name, "still"], runs, async (scene, run) => {
        await call(page, "draw", scene, run);
        return timeEvents(page, busyMs, send);
      });
      rows.push([title, active.ms.toFixed(1), still.ms.toFixed(1)]);
      // A gesture that let events pass would be fast by doing too little.
      if (active.changes < EVENTS)
        misses.push(`${name}: answered only ${active.changes} of ${EVENTS} events`);
    }
    printTable(["Event", "ms", "Without the component (ms)"], rows);
    return misses;
  });
