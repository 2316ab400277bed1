import { fireEvent, render, screen } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleUtc } from "d3-scale";
import { useState } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test, vi } from "vitest";
import { AxisFrame, AxisPointer, scaleBytes, scaleDuration, type AxisPointerProps } from "axiskit";
import { drawChart, SIDES, type ChartOptions } from "./charts.js";
import { CONTINUOUS, kindsOn } from "./scales.js";

const { linear } = CONTINUOUS;

function drawPointer(
  scale: unknown,
  props: Partial<AxisPointerProps> = {},
  options?: ChartOptions,
) {
  const onValueChange = vi.fn();
  const chart = drawChart(
    scale,
    () => <AxisPointer scale="v" onValueChange={onValueChange} {...props} />,
    options,
  );
  const root = chart.svg.querySelector('[data-part="pointer"]')!;
  const press = (...keys: string[]) =>
    keys.map((key) => (fireEvent.keyDown(root, { key }), root.textContent));
  return { ...chart, root, onValueChange, press };
}

describe.each(SIDES)("on the %s", (orient) => {
  test.each(kindsOn(orient))(
    "it follows the mouse on a %s scale, and tells pixels apart",
    (_, scale) => {
      const chart = drawPointer(scale, {}, { orient });
      const texts = [40, 41.01, 42.02, 300, 301.01].map((pixel) => {
        chart.hover(pixel);
        expect(chart.pixelOf(chart.onValueChange.mock.lastCall![0])).toBeCloseTo(pixel, 2);
        const spoken = chart.root.getAttribute("aria-valuetext")!;
        // Speech drops the zeros that keep a badge's width, and has coarser times.
        if (scale.domain()[0] instanceof Date)
          expect(spoken.split(",")[0]).toBe(chart.root.textContent.split(",")[0]);
        else expect(spoken).toBe(chart.root.textContent.replace(/\.0+$|(\.\d*?)0+$/, "$1"));
        return chart.root.textContent;
      });
      expect(new Set(texts).size).toBe(texts.length);
      fireEvent.pointerLeave(chart.svg);
      expect(chart.onValueChange).toHaveBeenLastCalledWith(null);
      expect(chart.root.textContent).toBe("");
    },
  );

  test("the badge hides the label under it, and only while it is there", () => {
    const chart = drawPointer(linear, {}, { orient, axis: { tickCount: 5 } });
    const hidden = () =>
      [...chart.svg.querySelectorAll('[visibility="hidden"]')].map((label) => label.textContent);
    chart.hover(chart.pixelOf(41));
    expect(hidden()).toEqual(["40"]);
    chart.hover(chart.pixelOf(50));
    expect(hidden()).toEqual([]);
  });

  test("the badge hides a marker's that it would cover", () => {
    const axis = {
      markers: [
        { value: 20, badge: "Low" },
        { value: 70, badge: "High" },
      ],
    };
    const chart = drawPointer(linear, { value: 71 }, { orient, axis });
    const hidden = chart.svg.querySelectorAll('[data-part="markers"] [visibility="hidden"]');
    expect([...hidden].map((badge) => badge.textContent)).toEqual(["High"]);
  });

  test("the arrows go the way that they point, through the categories", () => {
    const chart = drawPointer(scaleBand().domain(["a", "b", "c"]), {}, { orient });
    const [on, back] = /top|bottom/.test(orient)
      ? ["ArrowRight", "ArrowLeft"]
      : ["ArrowDown", "ArrowUp"];
    chart.press(on, on, on, on, back, "Home", "End", "Escape");
    expect(chart.onValueChange.mock.calls.flat()).toEqual([..."abcbac", null]);
  });

  test("it shades a band, and leaves the name to its label", () => {
    const scale = scaleBand().domain(["a", "b", "c"]).padding(0.2);
    const { root, drawn, pixelOf } = drawPointer(scale, { value: "b" }, { orient });
    const [start, size] = (/top|bottom/.test(orient) ? ["x", "width"] : ["y", "height"]).map(
      (name) => +root.querySelector(":scope > g > rect")!.getAttribute(name)!,
    );
    expect([start + size / 2, size]).toEqual(
      [pixelOf("b"), drawn().step()].map((pixel) => expect.closeTo(pixel, 1)),
    );
    expect([root.textContent, root.ariaValueText]).toEqual(["", "b"]);
  });
});

test.each([
  ["its label is left out", {}, { values: ["Oslo"] }],
  ["its label is shortened", {}, { labelLimit: 30 }],
  ["it is asked for", { badge: true }, {}],
  ["it is a dashed line", { dash: [2, 2] }, {}],
])("a pointer on a band has a badge if %s", (_, props, axis) => {
  const scale = scaleBand().domain(["Oslo", "Antananarivo"]);
  const { root } = drawPointer(scale, { value: "Antananarivo", ...props }, { axis });
  expect(root.textContent).toBe("Antananarivo");
});

test("the line takes the text's colour, which suits any page, unless it is given one", () => {
  const strokes = [undefined, "teal"].map((color) =>
    drawPointer(linear, { value: 5, color }).root.getAttribute("stroke"),
  );
  expect(strokes).toEqual(["currentColor", "teal"]);
});

describe("the badge", () => {
  const march = scaleUtc().domain([Date.UTC(2024, 2, 1), Date.UTC(2024, 2, 31)]);
  const night = scaleUtc().domain([Date.UTC(2024, 10, 3, 4), Date.UTC(2024, 10, 3, 16)]);
  const years = scaleUtc().domain([Date.UTC(2020, 0), Date.UTC(2024, 0)]);
  const start = new Date("2024-03-10T10:55Z");
  const minute = scaleUtc().domain([start, +start + 6e4]);
  const numbers = (...domain: number[]) => scaleLinear().domain(domain);
  const days = [1, 2, 3].map((day) => new Date(Date.UTC(2022, 0, day)));

  test.each([
    ["41.2", linear, { value: 41.23456 }, {}],
    ["41.23456", linear, { value: 41, snap: [41.23456] }, {}],
    ["0.3", numbers(0, 1), { value: 0.3, snap: [0.1 + 0.2] }, {}],
    ["41,2", linear, { value: 41.23456 }, { locale: "de-DE" }],
    ["$41.23", linear, { value: 41.23456 }, { format: "$.2f" }],
    ["$41.2", linear, { value: 41.23456 }, { format: "$.0f" }],
    ["41.2%", numbers(0, 1), { value: 0.4123456 }, { format: ".0%" }],
    ["41.2 kg", linear, { value: 41.23456 }, { format: (value: number) => `${value} kg` }],
    ["41", linear, { value: 41.23456, format: "d" }, {}],
    ["$41.23", linear, { value: 41.23456 }, { format: "$," }],
    ["2,874", numbers(0, 9000), { value: 2874.4 }, {}],
    ["1 h 16 min", scaleDuration().domain([0, 5e7]), { value: 4567891 }, {}],
    ["1.15 GiB", scaleBytes().domain([0, 1e10]), { value: 1234567890 }, {}],
    ["8.12B", numbers(0, 1e10), { value: 8123456789 }, {}],
    ["2003.5", numbers(1950, 2020), { value: 2003.52 }, {}],
    ["0.0", numbers(-50, 50), { value: -0.001 }, {}],
    ["Jan 2, 2022", years, { value: new Date("2022-01-02T15:00Z") }, {}],
    ["Jan 2, 2022", years, { value: days[1] }, { format: "%Y" }],
    ["02/01/22", years, { value: days[1] }, { format: "%d/%m/%y" }],
    ["Jan 1, 2022", years, { value: days[0], snap: days }, {}],
    ["2. Jan. 2022", years, { value: days[1] }, { locale: "de-DE" }],
    ["Mar 10, 9 PM", march, { value: "2024-03-10T12:10Z" }, { timeZone: "Asia/Tokyo" }],
    ["1:30 AM UTC-5", night, { value: "2024-11-03T06:30Z" }, { timeZone: "America/New_York" }],
    ["10:55:03.4 AM", minute, { value: "2024-03-10T10:55:03.456Z" }, {}],
    ["10:55:03,4", minute, { value: "2024-03-10T10:55:03.456Z" }, { locale: "de-DE" }],
    ["10:55:03.456 AM", minute, { value: +start, snap: [+start + 3456] }, {}],
    ["", linear, { value: 101 }, {}],
    ["", CONTINUOUS.clamped, { value: 101 }, {}],
    ["", linear, { value: NaN }, {}],
    ["", linear, { value: 5, snap: [] }, {}],
    ["", linear, { value: 5 }, { labels: false }],
  ])("reads %j", (text, scale, props, axis) => {
    expect(drawPointer(scale, props, { axis }).root.textContent).toBe(text);
  });

  test("has the theme's font, and text that contrasts", () => {
    const frame = { theme: { axis: { labelFontSize: 17, labelColor: "yellow" } } };
    const text = drawPointer(linear, { value: 5, color: "gold" }, { frame }).root.querySelector(
      "text",
    )!;
    expect([text.getAttribute("font-size"), text.getAttribute("fill")]).toEqual(["17", "#000"]);
  });

  test("leaves the date to the axis, but not to a screen reader", () => {
    const { root } = drawPointer(night, { value: "2024-11-03T06:30Z" });
    expect(root.getAttribute("aria-valuetext")).toBe("Nov 3, 2024, 6:30 AM");
  });

  test.each(["x", "y"])("is drawn inside the frame on %s, which has no axis", (name) => {
    const { container } = render(
      <AxisFrame width={600} height={400} scales={{ [name]: linear }}>
        <AxisPointer scale={name} value={50} badge />
      </AxisFrame>,
    );
    const box = container.querySelector('[data-part="pointer"] g rect')!;
    expect(box.parentElement!.textContent).toBe("50.0");
    expect(+box.getAttribute(name === "x" ? "y" : "x")!).toBeGreaterThan(-20);
  });

  test("is drawn by a server", () => {
    const html = renderToString(
      <AxisFrame scales={{ x: linear }} axes={[{ scale: "x", orient: "top" }]}>
        <AxisPointer scale="x" value={41.2} />
      </AxisFrame>,
    );
    expect(html).toContain(">41.2</text>");
  });
});

describe("snap", () => {
  test("takes values in any order, and stops only at those in the domain", () => {
    const chart = drawPointer(linear, { snap: [70, NaN, 101, 10, 10, -1, 30] });
    chart.hover(chart.pixelOf(99));
    expect(chart.root.textContent).toBe("70");
    expect(chart.press("Home", "ArrowRight", "ArrowRight", "ArrowRight", "PageDown")).toEqual([
      "10",
      "30",
      "70",
      "70",
      "10",
    ]);
  });

  test("finds the nearest in pixels", () => {
    const chart = drawPointer(CONTINUOUS.log, { snap: [10, 1000] });
    chart.hover(chart.pixelOf(150));
    expect(chart.onValueChange.mock.calls).toEqual([[1000]]);
  });

  test.each([1, -1])("skips what is missing in a long list, in the direction %i", (direction) => {
    for (const gap of [0, 100, 9999, 10_000, 10_001, 19_999]) {
      const values = Array.from({ length: 20_000 }, (_, i) => (i === gap ? null : i));
      const snap = direction > 0 ? values : values.reverse();
      const shown = [50, 15_000].map(
        (value) => drawPointer(scaleLinear().domain([0, 2e4]), { snap, value }).root.textContent,
      );
      expect(shown).toEqual(["50", "15,000"]);
    }
  });

  test.each([1, -1])("reads few of a million values, in the direction %i", (direction) => {
    let reads = 0;
    const values = Array.from({ length: 1e6 }, (_, i) => (direction > 0 ? i : 1e6 - i));
    const snap = new Proxy(values, { get: (list, key) => (reads++, Reflect.get(list, key)) });
    const chart = drawPointer(scaleLinear().domain([0, 1e6]), { snap });
    chart.hover(chart.pixelOf(123_456.2));
    expect(chart.press("ArrowRight")).toEqual(["123,457"]);
    expect(reads).toBeLessThan(500);
  });
});

test("without snap, the keys step through the ticks, and the value goes with the focus", () => {
  const chart = drawPointer(linear, { defaultValue: 33 }, { axis: { tickCount: 5 } });
  chart.press("ArrowRight", "ArrowRight", "ArrowLeft", "End");
  fireEvent.blur(chart.root);
  expect(chart.onValueChange.mock.calls.flat()).toEqual([40, 60, 40, 100, null]);
});

test("on a reversed scale, Right goes right and Up raises the value", () => {
  const chart = drawPointer(CONTINUOUS.reversed, { snap: [0, 10, 20, 30], defaultValue: 10 });
  expect(chart.press("ArrowUp", "ArrowRight", "PageUp", "ArrowDown")).toEqual([
    "20",
    "10",
    "30",
    "20",
  ]);
});

test("a shared value shows each chart's nearest, with no echo", () => {
  const reports: unknown[] = [];
  function Charts() {
    const [at, setAt] = useState<number | null>(null);
    return [
      [10, 50],
      [12, 47],
    ].map((snap, i) => (
      <AxisFrame key={i} scales={{ x: linear }} axes={[{ scale: "x", orient: "bottom" }]}>
        <AxisPointer
          scale="x"
          snap={snap}
          value={at}
          onValueChange={(value) => (reports.push([i, value]), setAt(value))}
        />
      </AxisFrame>
    ));
  }
  render(<Charts />);
  const sliders = screen.getAllByRole("slider");
  fireEvent.keyDown(sliders[0], { key: "End" });
  fireEvent.pointerLeave(sliders[1].closest("svg")!);
  expect(sliders.map((slider) => slider.textContent)).toEqual(["50", "47"]);
  expect(reports).toEqual([[0, 50]]);
});

test("a move lays out no axis and renders no marks", () => {
  const [marks, description] = [vi.fn(() => <AxisPointer scale="x" />), vi.fn(() => "x")];
  const { container } = render(
    <AxisFrame scales={{ x: linear }} axes={[{ scale: "x", orient: "bottom", description }]}>
      {marks}
    </AxisFrame>,
  );
  vi.clearAllMocks();
  fireEvent.pointerMove(container.firstChild!, { clientX: 200, clientY: 100 });
  expect(screen.getByRole("slider").textContent).not.toBe("");
  expect([marks.mock.calls, description.mock.calls]).toEqual([[], []]);
});

test("mistakes are named", () => {
  expect(() => drawPointer(linear, { scale: "z" })).toThrow(/`scale` is "z"/);
  expect(() => drawPointer(linear, { snap: true as never })).toThrow(/`snap` is true/);
  expect(() => render(<AxisPointer scale="x" />)).toThrow(/inside an `AxisFrame`/);
});
