import { fireEvent, render, screen } from "@testing-library/react";
import { scaleLinear, scaleLog } from "d3-scale";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisFrame,
  AxisPointer,
  formatFactor,
  type AxisLayout,
  type AxisText,
} from "axiskit";
import { drawPolar } from "../polar/drawPolar.js";
import { budget } from "../../support/arbitraries.js";
import { draw, fitted, layoutFrame, plain, shownTexts, texts } from "../../support/axes.js";

const ORIENTS = ["bottom", "top", "left", "right"] as const;
const format = formatFactor();
const linear = (domain: number[], length = 300) => scaleLinear(domain, [0, length]);
const factorOf = ({ factor }: AxisLayout) => factor?.[0].lines[0];

/** What a reader makes of "−1,200.5" or "6.02×10²³". */
const read = (text: string) =>
  Number(text.replace("×10", "e").normalize("NFKD").replaceAll("−", "-").replaceAll(",", ""));

describe("formatFactor", () => {
  test.each([
    [[0, 6e23], "0 2 4 6", "×10²³"],
    [[-4e-7, 2e-7], "−4 −2 0 2", "×10⁻⁷"],
    [[1420405751, 1420405751.3], "0.0 0.1 0.2 0.3", "+1,420,405,751"],
    [[-1420405751.3, -1420405751], "−0.3 −0.2 −0.1 0.0", "−1,420,405,751"],
    [[999999.9, 1000000.2], "−0.1 0.0 0.1 0.2", "+1,000,000"],
    [[6.02214e23, 6.022143e23], "0 1 2 3", "×10¹⁷ +6.02214×10²³"],
  ])("on %j writes %s and %s once", (domain, labels, factor) => {
    for (const fit of [true, false]) {
      const layout = plain(linear(domain), { format, fit, tickCount: 3 });
      expect([texts(layout).join(" "), factorOf(layout)]).toEqual([labels, factor]);
    }
  });

  test.each([
    [[0, 5000]],
    [[0, 0.02]],
    [[1001, 1002]],
    [[2019, 2024]],
    [[2020.01, 2020.05]],
    [[7e9, 7e9]],
    [[]],
  ])("leaves %j as it is, since a factor would save nothing", (domain) => {
    const layout = fitted(linear(domain), { format });
    expect([texts(layout), layout.factor]).toEqual([texts(fitted(linear(domain))), undefined]);
  });

  test("writes whole numbers where no factor is drawn", () => {
    const log = scaleLog([1e20, 1e24], [0, 300]);
    expect(texts(fitted(log, { format }))).toEqual(texts(fitted(log)));
    const rings = (radiusAxis: object) =>
      drawPolar(linear([0, 360]), { r: linear([0, 6e9]), radiusAxis }).texts("radius");
    expect(rings({ format })).toEqual(rings({}));
    expect(fitted(linear([0, 6e23]), { format, labels: false }).factor).toBeUndefined();
    expect([6e23, 1200.5, NaN].map(format)).toEqual(["6e+23", "1,200.5", ""]);
  });

  test("a label with its factor states the value", () => {
    const size = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -20, max: 25 }));
    fc.assert(
      fc.property(
        size,
        fc.integer({ min: -11, max: 1 }),
        fc.boolean(),
        ([digits, exponent], width, fit) => {
          const min = digits * 10 ** exponent;
          const span = 7.3 * 10 ** (exponent + 3 + width);
          const layout = plain(linear([min, min + span]), { format, fit });
          const [, times = "×10⁰", plus = "0"] = /^(×\S+)? ?(.+)?$/.exec(factorOf(layout) ?? "")!;
          expect(layout.labels.length).toBeGreaterThan(1);
          for (const { lines, datum } of layout.factor ? layout.labels : []) {
            const stated = read(lines[0]) * read(`1${times}`) + read(plus);
            expect(Math.abs(stated - datum.value)).toBeLessThan(span / 1000);
          }
        },
      ),
      budget(150),
    );
  });

  test("is painted once, and screen readers get whole numbers", () => {
    const { container } = draw(
      <Axis scale={linear([0, 6e23])} orient="bottom" fit format={format} onItemClick={() => {}} />,
    );
    expect(shownTexts(container, "factor")).toEqual(["×10²³"]);
    expect(screen.getByRole("group", { name: /from 0 to 6e\+23/ })).toBeTruthy();
    expect(screen.getByRole("button", { name: "2e+23" }).textContent).toBe("2");
  });

  test("the pointer reads the whole number", () => {
    render(
      <AxisFrame
        width={400}
        scales={{ x: linear([1420405751, 1420405751.3]) }}
        axes={[{ scale: "x", orient: "bottom", format }]}
      >
        <AxisPointer scale="x" snap={[1420405751.25]} />
      </AxisFrame>,
    );
    const slider = screen.getByRole("slider");
    fireEvent.keyDown(slider, { key: "End" });
    expect(slider.getAttribute("aria-valuetext")).toContain("1,420,405,751.25");
  });
});

describe("a frame keeps the factor whole and clear of other text", () => {
  const title = "Frequency of the hydrogen line, in hertz";
  const level = { titleAngle: 0, titleAnchor: "end", titleY: -10, titleX: 0 } as const;
  const cases = ORIENTS.flatMap((orient) =>
    [
      { width: 400, height: 240 },
      { width: 170, height: 110 },
      { width: 400, height: 240, margin: { top: 34, right: 40, bottom: 34, left: 40 } },
      { width: 400, height: 240, theme: { axisY: level } },
    ].map((frame) => [orient, frame] as const),
  );

  test.each(cases)("on the %s of %j", (orient, frame) => {
    const across = /top|bottom/.test(orient)
      ? (["left", "right"] as const)
      : (["top", "bottom"] as const);
    const { layouts, margin } = layoutFrame({
      ...frame,
      scales: { a: linear([1420405751, 1420405751.3]), b: linear([0, 10]) },
      axes: [
        { scale: "a", orient, format, title },
        ...across.map((side) => ({ scale: "b", orient: side })),
      ],
    });
    const boxOf = ({ x, y }: AxisLayout, { bounds }: AxisText) => {
      const [left, top] = [x + margin.left, y + margin.top];
      return [left + bounds.x1, top + bounds.y1, left + bounds.x2, top + bounds.y2];
    };
    const [x1, y1, x2, y2] = boxOf(layouts[0], layouts[0].factor![0]);
    expect(Math.min(x1, y1, frame.width - x2, frame.height - y2)).toBeGreaterThan(-1);
    const met = layouts.flatMap((layout) =>
      [...layout.labels, ...layout.title].filter((text) => {
        const [left, top, right, bottom] = boxOf(layout, text);
        return left < x2 && right > x1 && top < y2 && bottom > y1;
      }),
    );
    expect(texts({ labels: met })).toEqual([]);
  });
});

test("inside the plot, a factor keeps clear of ticks that point inward", () => {
  const { layouts } = layoutFrame({
    margin: { top: 2 },
    scales: { y: linear([0, 6e23]) },
    axes: [{ scale: "y", orient: "left", format, tickSize: -8 }],
  });
  const { x1, y1 } = layouts[0].factor![0].bounds;
  expect(Math.min(x1, y1)).toBeGreaterThan(8);
});
