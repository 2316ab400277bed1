// A tooltip on a phone. How it stands in a page is among the cases that run in every browser.
import { scaleLinear } from "d3-scale";
import { useState } from "react";
import { beforeEach, expect, test, vi } from "vitest";
import { cdp, page } from "vitest/browser";
import { Axis, AxisFrame, AxisPointer, PlotTooltip } from "axiskit";
import { settled, show } from "../../cross-browser/cases/stage.jsx";
import { tooltipCases } from "../../cross-browser/cases/tooltips.jsx";
import { newHost } from "../../cross-browser/page/host.js";

beforeEach(async () => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  const size = [innerWidth, innerHeight] as const;
  await page.viewport(360, 640);
  const main = document.body.appendChild(document.createElement("main"));
  return async () => {
    newHost();
    main.remove();
    vi.unstubAllGlobals();
    await page.viewport(...size);
  };
});

test.each(Object.entries(tooltipCases).filter(([name]) => /screen/.test(name)))(
  "at 360 px, %s",
  async (_, { run, expected }) => expect(await run()).toEqual(expected),
);

const x = scaleLinear().domain([0, 10]);

function Chart() {
  const [at, setAt] = useState(null);
  return (
    <AxisFrame height={300} scales={{ x }}>
      <Axis scale={x} orient="bottom" />
      <AxisPointer scale={x} snap={[0, 2, 4, 6, 8, 10]} value={at} onValueChange={setAt} />
      {({ scales }) =>
        at !== null && (
          <PlotTooltip x={scales.x(at)} y={150}>
            <div style={{ width: 120, height: 50 }}>{at}</div>
          </PlotTooltip>
        )
      }
    </AxisFrame>
  );
}

/** A real touch. The test's page is a frame of the browser's, which may be scaled. */
async function touch(type: string, point?: { x: number; y: number }) {
  const { left, top, width } = frameElement.getBoundingClientRect();
  const zoom = width / innerWidth;
  const touchPoints = point ? [{ x: left + point.x * zoom, y: top + point.y * zoom }] : [];
  await cdp().send("Input.dispatchTouchEvent", { type, touchPoints });
  await settled();
}

test.each([
  ["just above the point", 200, 110],
  ["at the top of the screen", 0, 20],
  ["on the point", 200, 155],
])("it keeps clear of a finger %s, from the first touch", async (_, top, below) => {
  const host = await show(<Chart />, `position:fixed;inset:${top}px 0 auto`);
  const boxNow = () => host.querySelector("[role=tooltip]").getBoundingClientRect();
  for (const [i, x] of [80, 170, 340].entries()) {
    const y = top + below;
    await touch(i ? "touchMove" : "touchStart", { x, y });
    const box = boxNow();
    const gap = Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);
    expect(gap).toBeGreaterThan(24);
    expect(Math.min(box.left, box.top, innerWidth - box.right)).toBeGreaterThanOrEqual(0);
  }
  const held = boxNow();
  await touch("touchEnd");
  expect(boxNow()).toEqual(held);
});
