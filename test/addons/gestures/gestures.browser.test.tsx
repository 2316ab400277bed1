import { render } from "@testing-library/react";
import axe from "axe-core";
import { scaleBand, scaleLinear } from "d3-scale";
import { useState, type ReactNode } from "react";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { AxisBrush, AxisFrame, AxisPointer, AxisZoom } from "axiskit";
import { SIDES } from "./charts.js";
import {
  devtools,
  drag,
  find,
  MODIFIERS,
  mouse,
  near,
  onScreen,
  show,
  shown,
  swipe,
} from "./hand.js";

const WHOLE = [0, 100];
/** Each plot is 400 by 200 pixels, so a unit is 4 pixels across and 2 down. */
const SIZE = { width: 500, height: 300, margin: 50 };

function Chart({
  both,
  wheel,
  children,
}: {
  both?: boolean;
  wheel?: "always";
  children?: ReactNode;
}) {
  const [x, setX] = useState(WHOLE);
  const [y, setY] = useState(WHOLE);
  return (
    <main style={{ height: 3000 }}>
      <AxisFrame
        {...SIZE}
        scales={{ x: scaleLinear().domain(x), y: scaleLinear().domain(y) }}
        axes={[
          { scale: "x", orient: "bottom", tickCount: 10 },
          { scale: "y", orient: "left" },
        ]}
      >
        {children}
        <AxisPointer scale="x" />
        <AxisZoom scale="x" wheel={wheel} onDomainChange={setX} />
        {both && <AxisZoom scale="y" onDomainChange={setY} />}
      </AxisFrame>
      <output>{JSON.stringify(both ? [...x, ...y] : x)}</output>
      <AxisFrame {...SIZE} scales={{ x: scaleLinear().domain(WHOLE) }}>
        <AxisBrush scale="x" value={x} onValueChange={(value) => setX(value ?? WHOLE)} />
      </AxisFrame>
    </main>
  );
}

describe("a mouse", () => {
  test("leaves the marks their hover and click, but not the click that ends a drag", async () => {
    const [onClick, onPointerEnter] = [vi.fn(), vi.fn()];
    await show(
      <Chart>
        <rect x={50} width={200} height={200} {...{ onClick, onPointerEnter }} />
      </Chart>,
    );
    await mouse("mouseMoved", [100, 100]);
    expect(find('[data-part="pointer"]').textContent).toBe("25.0");
    await drag([100, 100], [100, 100]);
    await drag([100, 100], [140, 100]);
    expect([onPointerEnter.mock.calls.length, onClick.mock.calls.length]).toEqual([1, 1]);
    expect(shown()).toEqual(near(-10, 90));
    expect(find('[data-part="pointer"]').textContent).toBe("25.0");
  });

  test("zooms with Ctrl and the wheel, and scrolls without, in a chart that the page scales", async () => {
    await show(
      <div style={{ transform: "scale(1.5)", transformOrigin: "0 0" }}>
        <Chart />
      </div>,
    );
    await mouse("mouseWheel", [100, 100], { deltaX: 0, deltaY: -100, modifiers: MODIFIERS.ctrl });
    const [from, to] = shown();
    expect(to - from).toBeLessThan(90);
    expect(from + (to - from) / 4).toBeCloseTo(25, 0);
    await mouse("mouseWheel", [100, 100], { deltaX: 0, deltaY: 100 });
    await expect.poll(() => scrollY).toBeGreaterThan(0);
    expect(shown()).toEqual([from, to]);
  });

  test("pans two zooms together, stretches one axis alone, and selects no text", async () => {
    await show(<Chart both />);
    await drag([200, 210], [400, 212]);
    expect(shown()).toEqual(near(0, 50, 0, 100));
    await drag([100, 100], [180, 120]);
    expect(shown()).toEqual(near(-10, 40, 10, 110));
    expect(`${getSelection()}`).toBe("");
    await userEvent.dblClick(find("svg"));
    await expect.poll(shown).toEqual([...WHOLE, ...WHOLE]);
  });
});

describe("fingers", () => {
  test("one pans along the axis, and scrolls the page across it", async () => {
    await show(<Chart />);
    await swipe([100, 150, 200, 110]);
    expect([shown(), scrollY]).toEqual([near(-25, 75), 0]);
    await swipe([100, 190, 110, 20]);
    expect(scrollY).toBeGreaterThan(0);
    expect(shown()).toEqual(near(-25, 75));
    expect(find('[data-part="pointer"]').textContent).toBe("");
  });

  test("none scrolls the page where wheel is always", async () => {
    await show(<Chart wheel="always" />);
    await swipe([100, 190, 140, 20]);
    expect([shown(), scrollY]).toEqual([near(-10, 90), 0]);
  });

  test("two zoom about their middle, and a double tap resets", async () => {
    await show(<Chart />);
    await swipe([60, 100, 20, 100], [140, 100, 180, 100]);
    expect(shown()).toEqual(near(12.5, 62.5));
    expect(window.top!.visualViewport!.scale).toBe(1);
    await devtools.send("Input.synthesizeTapGesture", {
      ...onScreen([200, 100]),
      tapCount: 2,
      gestureSourceType: "touch",
    });
    await expect.poll(shown).toEqual(WHOLE);
  });

  test("a tap leaves the pointer where it can be read, and a swipe draws a window", async () => {
    await show(<Chart />);
    await swipe([300, 100, 300, 100]);
    expect(find('[data-part="pointer"]').textContent).toBe("75.0");
    await swipe([80, 420, 240, 420]);
    expect(shown()).toEqual(near(20, 60));
    expect(find('[data-part="pointer"]').textContent).toBe("");
  });
});

test("the keyboard reaches each control, and axe finds nothing", async () => {
  await show(<Chart />);
  find('[data-part="pointer"]').focus();
  await userEvent.keyboard("{End}{ArrowLeft}");
  expect(document.activeElement!.getAttribute("aria-valuetext")).toBe("90");
  expect((await axe.run(find("main"))).violations).toEqual([]);
  await userEvent.keyboard("{Tab}+");
  await expect.poll(shown).toEqual(near(10, 90));
  await userEvent.keyboard("{Tab}{PageUp}{Tab}{ArrowLeft}");
  await expect.poll(shown).toEqual(near(20, 89));
  expect(scrollY).toBe(0);
});

test.each(SIDES)("on the %s, the badge stays in the frame and touches no label", async (orient) => {
  const names = Array.from({ length: 12 }, (_, i) => `Department ${i}`);
  for (const [scale, values] of [
    [scaleLinear().domain([0, 9]), [0, 4.44, 9]],
    [scaleBand().domain(names), [names[0], names[5], names[11]]],
  ] as const) {
    for (const value of values) {
      const { unmount } = render(
        <AxisFrame width={320} height={240} scales={{ v: scale }} axes={[{ scale: "v", orient }]}>
          <AxisPointer scale="v" value={value} />
        </AxisFrame>,
      );
      // A category needs no badge while its own label shows.
      if (typeof value === "string" && !document.querySelector('[data-part="pointer"] text')) {
        const shown = [...document.querySelectorAll('[data-part="labels"] text:not([visibility])')];
        expect(shown.map(({ textContent }) => textContent)).toContain(value);
        unmount();
        continue;
      }
      const [frame, badge, text] = [
        "svg",
        '[data-part="pointer"] g rect',
        '[data-part="pointer"] text',
      ].map((selector) => find(selector).getBoundingClientRect());
      const room = (outer: DOMRect, inner: DOMRect) =>
        Math.min(
          inner.left - outer.left,
          inner.top - outer.top,
          outer.right - inner.right,
          outer.bottom - inner.bottom,
        );
      expect(Math.min(room(frame, badge), room(badge, text))).toBeGreaterThan(-0.1);
      const labels = [...document.querySelectorAll('[data-part="labels"] text:not([visibility])')];
      expect(labels.length).toBeGreaterThan(1);
      // A slanted label's upright box is no measure, so the browser is asked what is painted there.
      for (let x = badge.left + 1; x < badge.right; x += 3)
        for (const y of [badge.top + 1, badge.bottom - 1])
          expect(labels).not.toContain(document.elementFromPoint(x, y));
      unmount();
    }
  }
});
