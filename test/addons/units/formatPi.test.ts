import { scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { formatPi, scaleBroken } from "axiskit";
import { drawPolar } from "../polar/drawPolar.js";
import { fitted, layoutFrame, plain, texts, values } from "../../support/axes.js";

const { PI } = Math;
const format = formatPi();
const linear = (domain: number[], length = 400) => scaleLinear(domain, [0, length]);

describe("formatPi", () => {
  test.each([
    [[0, 2 * PI], "0 π/2 π 3π/2 2π"],
    [[PI, -PI], "π π/2 0 −π/2 −π"],
    [[0.1, 3.3], "π/4 π/2 3π/4 π"],
    [[0, 50 * PI], "0 10π 20π 30π 40π 50π"],
    [[PI, 1.1 * PI], "π 1.02π 1.04π 1.06π 1.08π 1.1π"],
  ])("takes steps of π on %j", (domain, labels) =>
    expect(texts(fitted(linear(domain), { format })).join(" ")).toBe(labels),
  );

  test("puts each label at its value, without fit too", () => {
    const layout = plain(linear([0, 2 * PI]), { format, tickCount: 4 });
    expect(texts(layout)).toEqual(["0", "π/2", "π", "3π/2", "2π"]);
    layout.labels.forEach(({ x }, i) => expect(x).toBeCloseTo(100 * i));
  });

  test("writes the thirds of a tickStep", () =>
    expect(texts(fitted(linear([0, PI]), { format, tickStep: PI / 3 }))).toEqual([
      "0",
      "π/3",
      "2π/3",
      "π",
    ]));

  test.each([{}, { tickStep: PI / 2 }])("has minor ticks at parts of π, with %j", (props) => {
    const { minorTicks } = fitted(linear([0, 2 * PI]), { format, minorTicks: true, ...props });
    expect(minorTicks.length).toBeGreaterThan(3);
    for (const value of values(minorTicks) as number[])
      expect((16 * value) / PI).toBeCloseTo(Math.round((16 * value) / PI));
  });

  test("has nice widen to a multiple of π, and alignTo share such steps", () => {
    const { layouts, scales } = layoutFrame({
      width: 400,
      height: 120,
      scales: { y: linear([0.2, 6]), phase: linear([0, 3]) },
      axes: [
        { scale: "y", orient: "left", nice: true, format },
        { scale: "phase", orient: "right", alignTo: "y", format },
      ],
    });
    expect(scales.y.domain()[1]).toBeCloseTo(2 * PI);
    expect(layouts.map((layout) => texts(layout).join(" "))).toEqual([
      "0 π/2 π 3π/2 2π",
      "0 π/4 π/2 3π/4 π",
    ]);
  });

  test("is true on scales that keep their own ticks", () => {
    for (const scale of [scaleLog([1, 100], [0, 400]), scaleBroken(linear([0, 20]), [[5, 15]])]) {
      const { labels } = fitted(scale as ReturnType<typeof linear>, { format });
      expect(labels.length).toBeGreaterThan(2);
      for (const { lines, datum } of labels)
        expect(parseFloat(lines[0]) * PI).toBeCloseTo(datum.value, 1);
    }
  });

  test("labels a dial, and is said in π", () => {
    const dial = drawPolar(linear([0, 2 * PI]), { angleAxis: { format, tickCount: 4 } });
    expect(dial.texts("angle")).toEqual(["0", "π/2", "π", "3π/2"]);
    expect(fitted(linear([0, 2 * PI]), { format }).description).toContain("from 0 to 2π");
  });

  test("writes a value when it is called", () =>
    expect([-PI, (3 * PI) / 4, 1, NaN].map(format)).toEqual(["−π", "3π/4", "0.3183π", ""]));
});
