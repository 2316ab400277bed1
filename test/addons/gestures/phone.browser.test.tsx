import { scaleLinear } from "d3-scale";
import { useState, type CSSProperties, type ReactNode } from "react";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { AxisBrush, AxisFrame, AxisPointer, AxisZoom, type AxisZoomProps } from "axiskit";
import {
  devtools,
  drag,
  find,
  hold,
  MODIFIERS,
  mouse,
  near,
  restAndSwipe,
  show,
  shown,
  swipe,
} from "./hand.js";

const WHOLE = [0, 100];
const HALF = [25, 75];
/** The frame is as wide as a phone. Its plot is 300 by 200 pixels, so a unit is 3 pixels across and 2 down. */
const SIZE = { width: 360, height: 260, margin: 30 };
const AXES = [
  { scale: "x", orient: "bottom" },
  { scale: "y", orient: "left" },
] as const;

const badges = (part: string) =>
  [...document.querySelectorAll(`[data-part="${part}"] text`)].map((text) => text.textContent);

interface ChartProps extends Partial<AxisZoomProps<number>> {
  zooms?: string;
  pointers?: string;
  start?: number[];
  page?: CSSProperties;
  children?: ReactNode;
}

function Chart({ zooms = "x", pointers = "", start = WHOLE, page, children, ...zoom }: ChartProps) {
  const [domains, setDomains] = useState<Record<string, number[]>>({ x: start, y: start });
  const scales = { x: scaleLinear().domain(domains.x), y: scaleLinear().domain(domains.y) };
  return (
    <main style={{ height: 3000 }}>
      <AxisFrame {...SIZE} style={page} scales={scales} axes={AXES}>
        {[...pointers].map((name) => (
          <AxisPointer key={name} scale={name} />
        ))}
        {[...zooms].map((name) => (
          <AxisZoom
            key={name}
            scale={name}
            limits={WHOLE}
            onDomainChange={(domain) => setDomains((all) => ({ ...all, [name]: domain }))}
            {...zoom}
          />
        ))}
        {children}
      </AxisFrame>
      <output>{JSON.stringify([...zooms].flatMap((name) => domains[name]))}</output>
      <iframe title="Neighbour" srcDoc="<p>Neighbour" width={360} height={200} />
    </main>
  );
}

async function showBrush(defaultValue?: number[]) {
  const [changes, commits] = [vi.fn(), vi.fn()];
  await show(
    <Chart zooms="">
      <AxisBrush scale="x" {...{ defaultValue }} onValueChange={changes} onValueCommit={commits} />
    </Chart>,
  );
  return { value: () => changes.mock.lastCall?.[0], commits: () => commits.mock.calls.flat() };
}

afterEach(() => devtools.send("Emulation.setPageScaleFactor", { pageScaleFactor: 1 }));

describe("a brush", () => {
  test("of three pixels moves from inside and resizes from outside, by mouse and by finger", async () => {
    const { value, commits } = await showBrush([20, 21]);
    await drag([60.5, 100], [90.5, 100]);
    expect(value()).toEqual(near(30, 31));
    await swipe([95, 100, 155, 100]);
    expect(value()).toEqual(near(50, 51));
    await swipe([166, 100, 226, 100]);
    expect(value()).toEqual(near(50, 71));
    expect(commits()).toEqual([near(30, 31), near(50, 51), near(50, 71)]);
  });

  test("takes the keys after a press, with no ring", async () => {
    const { value } = await showBrush();
    await drag([60, 100], [120, 100]);
    await drag([120, 100], [150, 100]);
    const shot = () => page.screenshot({ element: find("svg"), save: false });
    const [active, focused] = [document.activeElement as SVGElement, await shot()];
    await userEvent.keyboard("{ArrowRight}");
    expect(value()).toEqual(near(21, 51));
    await userEvent.keyboard("{ArrowLeft}");
    active.blur();
    expect(await shot()).toBe(focused);
    await drag([90, 100], [90, 100]);
    await userEvent.keyboard("{Escape}");
    expect(value()).toBeNull();
  });

  test("goes back when Escape ends its drag", async () => {
    const { value, commits } = await showBrush([20, 40]);
    const release = await hold([90, 100], [150, 100]);
    await userEvent.keyboard("{Escape}");
    await release();
    expect([value(), commits()]).toEqual([[20, 40], []]);
  });
});

describe("a mouse", () => {
  test("brings the keys to the zoom, but leaves a button among the marks its focus", async () => {
    await show(
      <Chart>
        <rect id="button" tabIndex={0} width={50} height={50} />
      </Chart>,
    );
    await drag([20, 20], [20, 20]);
    expect(document.activeElement!.id).toBe("button");
    await drag([150, 100], [150, 100]);
    await userEvent.keyboard("+");
    expect(shown()).toEqual(near(10, 90));
  });

  test("ends its drag over an iframe", async () => {
    const onDomainCommit = vi.fn();
    await show(<Chart start={HALF} onDomainCommit={onDomainCommit} />);
    await drag([150, 100], [90, 350]);
    expect(onDomainCommit.mock.calls).toEqual([[near(35, 85)]]);
    await mouse("mouseMoved", [250, 100]);
    expect(shown()).toEqual(near(35, 85));
  });

  test("follows a link by a click, and not by a pan", async () => {
    onTestFinished(() => void (location.hash = ""));
    await show(
      <Chart start={HALF}>
        <a href="#followed">
          <rect width={300} height={200} />
        </a>
      </Chart>,
    );
    await drag([150, 100], [90, 100]);
    expect([shown(), location.hash]).toEqual([near(35, 85), ""]);
    await drag([150, 100], [150, 100]);
    expect(location.hash).toBe("#followed");
  });

  test.each(["rotate(90deg)", "scaleX(-1)", "rotate(30deg) scale(0.7, 0.5)"])(
    "reads the value under it in a chart with %s",
    async (transform) => {
      await show(<Chart pointers="xy" page={{ transform, marginTop: 60 }} />);
      await mouse("mouseMoved", [75, 40]);
      expect(badges("pointer").map(Number)).toEqual(near(25, 80));
    },
  );
});

describe("a finger", () => {
  test.each([
    ["shows everything", { limits: WHOLE }],
    ["has no limits and has not moved", { limits: undefined }],
    ["is at its limit", { start: [0, 50] }],
    ["selects a box", { drag: "select" as const }],
  ])("scrolls past a two-way zoom that %s", async (_, props) => {
    await show(<Chart zooms="xy" pointers="xy" {...props} />);
    const before = shown();
    await swipe([150, 190, 155, 20]);
    expect(scrollY).toBeGreaterThan(0);
    expect(shown()).toEqual(before);
  });

  test("pans both ways at once", async () => {
    await show(<Chart zooms="xy" start={HALF} />);
    await swipe([150, 150, 210, 110]);
    expect(shown()).toEqual(near(15, 65, 15, 65));
    await swipe([150, 50, 120, 130]);
    expect([shown(), scrollY]).toEqual([near(20, 70, 35, 85), 0]);
  });

  test("reads values after a rest, and pans without one", async () => {
    await show(<Chart pointers="x" start={HALF} />);
    await restAndSwipe(0.6, [60, 100, 240, 100]);
    expect([shown(), badges("pointer").map(Number)]).toEqual([HALF, near(65)]);
    await swipe([240, 100, 180, 100]);
    expect(shown()).toEqual(near(35, 85));
  });

  test.each([
    ["the chart", "x", near(25, 75), false],
    ["the page, if there is only a pointer", "", [], true],
  ])("and another zoom %s, with no crosshair", async (_, zooms, domain, pageZooms) => {
    await show(<Chart pointers="x" zooms={zooms} />);
    await swipe([100, 100, 50, 100], [200, 100, 250, 100]);
    expect([shown(), badges("pointer")]).toEqual([domain, []]);
    expect(window.top!.visualViewport!.scale > 1).toBe(pageZooms);
  });
});

describe("select to zoom", () => {
  test("a drag shows its ends in place of the pointer, and zooms wherever it is released", async () => {
    const onDomainCommit = vi.fn();
    await show(<Chart drag="select" pointers="x" onDomainCommit={onDomainCommit} />);
    const release = await hold([60, 100], [150, 350]);
    expect([badges("selection").map(Number), badges("pointer")]).toEqual([near(20, 50), []]);
    expect(shown()).toEqual(WHOLE);
    await release();
    expect([shown(), badges("selection")]).toEqual([near(20, 50), []]);
    await drag([150, 100], [50, 100], { modifiers: MODIFIERS.shift });
    expect(onDomainCommit.mock.calls.flat()).toEqual([near(20, 50), near(30, 60)]);
  });

  test("Escape cancels, and a tiny drag is a click", async () => {
    const onClick = vi.fn();
    await show(
      <Chart drag="select">
        <rect width={300} height={200} onClick={onClick} />
      </Chart>,
    );
    const release = await hold([60, 100], [150, 100]);
    await userEvent.keyboard("{Escape}");
    expect(badges("selection")).toEqual([]);
    await release();
    await drag([60, 100], [65, 100]);
    expect([shown(), onClick.mock.calls.length]).toEqual([WHOLE, 1]);
  });

  test("the badges of a short range at an end stay apart, and in the frame", async () => {
    await show(<Chart drag="select" />);
    const release = await hold([290, 100], [320, 100]);
    const [from, to] = [...document.querySelectorAll('[data-part="selection"] g g rect')].map(
      (box) => box.getBoundingClientRect(),
    );
    expect(from.right).toBeLessThan(to.left);
    expect(to.right).toBeLessThanOrEqual(find("svg").getBoundingClientRect().right);
    await release();
  });

  test("two zooms shade one box, by mouse and by finger", async () => {
    await show(<Chart drag="select" zooms="xy" />);
    const release = await hold([60, 40], [180, 120]);
    const shades = document.querySelectorAll<SVGRectElement>('[data-part="selection"] > rect');
    const boxes = [...shades].map((shade) => shade.getBBox());
    expect(boxes.map(({ x, y, width, height }) => [x, y, width, height])).toEqual([
      near(60, 40, 120, 80),
    ]);
    await release();
    expect(shown()).toEqual(near(20, 60, 40, 80));
    await swipe([0.1, 199.9, 150, 100]);
    expect(shown()).toEqual(near(20, 40, 40, 60));
  });

  test("two fingers pinch and pan, and select nothing", async () => {
    await show(<Chart drag="select" />);
    await swipe([100, 100, 50, 100], [200, 100, 250, 100]);
    await swipe([100, 100, 160, 100], [200, 100, 260, 100]);
    expect(shown()).toEqual(near(15, 65));
  });
});
