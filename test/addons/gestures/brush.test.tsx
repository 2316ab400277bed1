import { fireEvent, render } from "@testing-library/react";
import { scaleBand, scaleLinear, scalePoint } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisBrush, AxisFrame, type AxisBrushProps } from "axiskit";
import { drawChart, near, SIDES, type ChartOptions } from "./charts.js";
import { CONTINUOUS, kindsOn, LETTERS } from "./scales.js";

const { linear } = CONTINUOUS;

function drawBrush(scale: unknown, props: Partial<AxisBrushProps> = {}, options?: ChartOptions) {
  const onValueChange = vi.fn();
  const chart = drawChart(
    scale,
    () => <AxisBrush scale="v" onValueChange={onValueChange} {...props} />,
    options,
  );
  const handles = [...chart.svg.querySelectorAll('[role="slider"]')];
  const value = () => onValueChange.mock.lastCall?.[0];
  return {
    ...chart,
    handles,
    value,
    pixels: () =>
      value()
        .map(chart.pixelOf)
        .sort((a: number, b: number) => a - b),
    press: (edge: number, key: string, shiftKey = false) => (
      fireEvent.keyDown(handles[edge], { key, shiftKey }),
      value()
    ),
  };
}

describe.each(SIDES)("on the %s", (orient) => {
  test.each(kindsOn(orient))(
    "a window on a %s scale is drawn, moved, resized and cleared",
    async (_, scale) => {
      const chart = drawBrush(scale, {}, { orient });
      await chart.drag(100, 30);
      expect(chart.pixels()).toEqual(near(30, 100));
      expect(chart.value()[0] < chart.value()[1]).toBe(scale.domain()[0] < scale.domain()[1]);
      await chart.drag(60, -500);
      expect(chart.pixels()).toEqual(near(0, 70));
      await chart.drag(72, 252);
      expect(chart.pixels()).toEqual(near(0, 250));
      await chart.drag(0, 300);
      expect(chart.pixels()).toEqual(near(250, 300));
      await chart.drag(275, 275);
      expect(chart.pixels()).toEqual(near(250, 300));
      await chart.drag(100, 100);
      expect(chart.value()).toBeNull();
    },
  );

  test.each([scaleBand, scalePoint])("a window holds whole categories", async (create) => {
    const chart = drawBrush(create().domain(LETTERS), {}, { orient });
    await chart.drag(chart.pixelOf("F"), chart.pixelOf("C"));
    expect(chart.value()).toEqual(["C", "F"]);
    await chart.drag(chart.pixelOf("D"), 5000);
    expect(chart.value()).toEqual(["Q", "T"]);
    expect(chart.press(0, "End")).toEqual(["T", "T"]);
    expect(chart.press(0, /top|bottom/.test(orient) ? "ArrowLeft" : "ArrowUp")).toEqual(["S", "T"]);
  });
});

test("the keys draw, resize, move and clear it", () => {
  const chart = drawBrush(linear);
  expect(chart.press(0, "PageUp")).toEqual(near(10, 100));
  expect(chart.press(1, "ArrowLeft")).toEqual(near(10, 99));
  expect(chart.handles.map((handle) => handle.getAttribute("aria-valuetext"))).toEqual([
    "10",
    "99",
  ]);
  expect(chart.press(1, "Home", true)).toEqual(near(0, 89));
  const [from, to] = chart.press(0, "End");
  expect(from).toBeGreaterThan(88);
  expect(from).toBeLessThan(to);
  expect(chart.press(0, "Escape")).toBeNull();
});

test("a drag in a window over everything draws a new one", async () => {
  const chart = drawBrush(linear, { defaultValue: [-10, 100] });
  await chart.drag(chart.pixelOf(20), chart.pixelOf(40));
  expect(chart.value()).toEqual(near(20, 40));
});

test("a click on a window over everything clears it", async () => {
  const chart = drawBrush(linear, { defaultValue: [0, 100] });
  await chart.drag(200, 200);
  expect(chart.value()).toBeNull();
});

test.each([0, 2, 10])(
  "a window of %i pixels moves from inside, and resizes from outside",
  async (length) => {
    const chart = drawBrush(linear, { value: [20, 20 + length / 5] }, { frame: { margin: 50 } });
    await chart.drag(100 + length, 200 + length);
    if (length) expect(chart.pixels()).toEqual(near(200, 200 + length));
    await chart.drag(104 + length, 204 + length);
    expect(chart.pixels()).toEqual(near(100, 200 + length));
    await chart.drag(96, 46);
    expect(chart.pixels()).toEqual(near(50, 100 + length));
  },
);

test("each handle is bounded by the other", () => {
  const { handles } = drawBrush(linear, { value: [20, 60] });
  expect(handles.map((handle) => `${handle.ariaValueMin} ${handle.ariaValueMax}`)).toEqual([
    "0 60",
    "20 100",
  ]);
});

test("no gesture makes a window shorter than minSpan", async () => {
  const chart = drawBrush(linear, { minSpan: 20 });
  for (const [from, to, value] of [
    [50, 45, [30, 50]],
    [30, 48, [30, 50]],
    [50, 25, [10, 30]],
    [90, 95, [80, 100]],
  ] as const) {
    await chart.drag(chart.pixelOf(from), chart.pixelOf(to));
    expect(chart.value()).toEqual(near(...value));
  }
  chart.press(0, "Home");
  expect(chart.press(1, "Home")).toEqual(near(0, 20));
  const names = drawBrush(scaleBand().domain(LETTERS), { minSpan: 3 });
  expect(names.press(0, "End")).toEqual(["R", "T"]);
});

test("onValueCommit is called once for a drag, a held key and a click", async () => {
  const onValueCommit = vi.fn();
  const chart = drawBrush(linear, { onValueCommit });
  await chart.drag(chart.pixelOf(20), chart.pixelOf(40));
  for (let i = 0; i < 3; i++) chart.press(1, "ArrowRight");
  fireEvent.keyUp(chart.handles[1]);
  for (let i = 0; i < 2; i++) await chart.drag(500, 500);
  expect(onValueCommit.mock.calls.flat()).toEqual([near(20, 40), near(20, 43), null]);
});

test("a controlled window stays where the user has it, and may be a run of categories", async () => {
  const chart = drawBrush(scaleBand().domain(LETTERS), { value: ["C", "D", "E"] });
  await chart.drag(chart.pixelOf("D"), chart.pixelOf("F"));
  expect(chart.value()).toEqual(["E", "G"]);
  expect(chart.handles.map((handle) => handle.getAttribute("aria-valuetext"))).toEqual(["C", "E"]);
});

test("missing data draw no NaN, and mistakes are named", () => {
  expect(drawBrush(linear, { value: [NaN, 5] }).svg.outerHTML).not.toContain("NaN");
  expect(
    drawBrush(scaleLinear().domain([NaN, NaN]), { value: [1, 5] }).svg.outerHTML,
  ).not.toContain("NaN");
  expect(() => drawBrush(linear, { value: [1, 2, 3] })).toThrow(/`value` is \[1,2,3\]/);
  expect(() => render(<AxisBrush scale="x" />)).toThrow(/inside an `AxisFrame`/);
});

describe("among parallel axes", () => {
  function drawParallel(width: number, names = LETTERS.slice(0, 6)) {
    const x = scalePoint().domain(LETTERS.slice(0, 6));
    const scales = Object.fromEntries(names.map((name) => [name, linear.copy()]));
    const changed = new Set<string>();
    const { container } = render(
      <AxisFrame width={width + 100} height={300} margin={50} scales={{ x, ...scales }}>
        {names.map((name) => (
          <Axis key={name} scale={name} orient="left" crossAt={{ scale: "x", value: name }} />
        ))}
        {names.map((name) => (
          <AxisBrush key={name} scale={name} onValueChange={() => changed.add(name)} />
        ))}
      </AxisFrame>,
    );
    const svg = container.querySelector("svg")!;
    function dragAt(pixel: number) {
      const at = (clientY: number) => ({ clientX: 50 + pixel, clientY, pointerType: "mouse" });
      changed.clear();
      fireEvent.pointerDown(svg, at(100));
      fireEvent.pointerMove(svg, at(200));
      fireEvent.pointerUp(svg, at(200));
      return [...changed].join("");
    }
    return { svg, dragAt };
  }

  test("a brush keeps to a strip along its axis", () => {
    const { svg, dragAt } = drawParallel(500);
    expect([-8, 205, 250, 510].map(dragAt)).toEqual(["A", "C", "", "F"]);
    const shades = [...svg.querySelectorAll('[data-part="brush"] > [cursor="move"]')];
    const spans = shades.map((shade) => ["x", "width"].map((name) => shade.getAttribute(name)));
    expect(spans.join(" ")).toBe("-6,12 194,12 494,12");
  });

  test("strips do not overlap in a narrow frame", () => {
    expect([29, 31].map(drawParallel(100).dragAt)).toEqual(["B", "C"]);
  });

  test("a lone axis that crosses the plot keeps all of it", () => {
    expect(drawParallel(500, ["C"]).dragAt(450)).toBe("C");
  });
});
