// @vitest-environment node
import { range } from "d3-array";
import * as d3 from "d3-scale";
import { timeInterval, utcMonth } from "d3-time";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { Axis, type AxisScale } from "axiskit";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { fitted, instants, layoutFrame, plain, texts, utc, values } from "../../support/axes.js";

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

const framed = (scale: AxisScale, orient: "bottom" | "left" = "bottom") => {
  const frame = layoutFrame({
    width: 440,
    height: 440,
    margin: 20,
    scales: { scale },
    axes: [{ scale: "scale", orient, fit: { maxThickness: 99 } }],
  });
  return {
    layout: frame.layouts[0],
    scale: frame.scales.scale as unknown as d3.ScaleLinear<number, number>,
  };
};

describe("every scale of d3-scale", () => {
  const kinds = Object.keys(d3).filter((name) => /^scale(?!Implicit)/.test(name));
  const along = (share: number) => 400 * share;

  function build(kind: string) {
    const make = (d3 as unknown as Record<string, (...args: unknown[]) => AxisScale>)[kind];
    if (kind === "scaleIdentity") return make([0, 400]);
    if (/Band|Point/.test(kind)) return make(["a", "b", "c"], [0, 400]);
    if (/Ordinal/.test(kind)) return make(["a", "b", "c"], [0, 200, 400]);
    if (/Threshold/.test(kind)) return make([10, 50], [0, 200, 400]);
    if (/Quantile/.test(kind))
      return make(range(1, 101), /Sequential/.test(kind) ? along : [0, 100, 200, 400]);
    if (/Quantize/.test(kind)) return make([0, 100], [0, 100, 200, 400]);
    if (/Diverging/.test(kind)) return make([1, 30, 100], along);
    return make([1, 100], /Sequential/.test(kind) ? along : [0, 400]);
  }

  test.each(kinds)("%s has labels at its own pixels, alone and in a frame", (kind) => {
    const given = build(kind);
    const frames = [framed(given), framed(given, "left")];
    const lone = [plain(given), fitted(given)].map((layout) => ({
      layout,
      scale: given as never as (typeof frames)[0]["scale"],
    }));
    for (const { layout, scale } of [...lone, ...frames]) {
      expect(layout.labels.length).toBeGreaterThan(1);
      for (const { x, y, datum } of layout.labels) {
        const at = layout.orient === "left" ? y : x;
        const middle = scale(datum.value as number) + (kind === "scaleBand" ? 400 / 6 : 0);
        expect([Math.abs(at - middle) < 1, at >= 0 && at <= 400]).toEqual([true, true]);
      }
    }
  });
});

test.each([
  ["quantize", d3.scaleQuantize([0, 100], range(4)), [25, 50, 75]],
  ["quantile", d3.scaleQuantile([1, 2, 3, 5, 9], range(4)), [2, 3, 5]],
  ["threshold", d3.scaleThreshold([1, 10, 100], range(4)), [1, 10, 100]],
])("a %s scale keeps its steps in a frame, with a tick at each break", (_, given, breaks) => {
  const { layout, scale } = framed(given);
  expect([scale.range().map(Math.round), values(layout.ticks)]).toEqual([
    [0, 133, 267, 400],
    breaks,
  ]);
});

test("an ordinal scale whose range is out of order stays within the plot", () => {
  const { layout, scale } = framed(d3.scaleOrdinal(["a", "b", "c"], [100, 400, 0]));
  expect([scale.range(), texts(layout)]).toEqual([
    [100, 400, 0],
    ["c", "a", "b"],
  ]);
});

test("a negative log scale has labels without fit", () => {
  expect(texts(plain(d3.scaleLog([-1000, -1], [0, 400])))).toEqual(
    expect.arrayContaining(["−1,000", "−100", "−1"]),
  );
});

test.each([false, true])("a scale with bins has ticks at their edges (fit: %s)", (fit) => {
  const binned = Object.assign(d3.scaleLinear([0, 90], [0, 400]), { bins: [0, 30, 60, 90] });
  expect([values(plain(binned, { fit }).ticks), values(framed(binned).layout.ticks)]).toEqual([
    binned.bins,
    binned.bins,
  ]);
});

test("a negative labelBound is no bound", () => {
  expect(plain(d3.scaleLinear([0, 10], [0, 400]), { labelBound: -1 }).labels).toHaveLength(11);
});

test.each([false, true])("a name among dates can be one of the values (fit: %s)", (fit) => {
  const scale = d3.scaleBand<Date | string>([new Date(0), "Total"], [0, 200]);
  expect(texts(plain(scale, { fit, values: ["Total"] }))).toEqual(["Total"]);
});

test("a local scale is told from a UTC one whatever its domain", () => {
  const zone = process.env.TZ;
  process.env.TZ = "Europe/London";
  const scale = d3.scaleTime([new Date(1900, 0), new Date(2024, 0)], [0, 400]);
  const labels = texts(plain(scale, { values: [new Date(2020, 6, 1)], format: "%b %d" }));
  process.env.TZ = zone;
  expect(labels).toEqual(["Jul 01"]);
});

describe("a scale's own ticks and labels", () => {
  const DAY = 864e5;

  /** Skips weekends, and takes nothing but dates. */
  function weekdays(domain: Date[], pixels = [0, 500]): AxisScale {
    const inner = d3.scaleUtc(domain, pixels);
    const worked = (date: Date) => {
      const days = date.getTime() / DAY + 3;
      return 5 * Math.floor(days / 7) + Math.min(5, days % 7);
    };
    const scale = (date: Date) => d3.scaleLinear(domain.map(worked), pixels)(worked(date));
    return Object.assign(scale, {
      domain: () => domain,
      range: (next?: number[]) => (next ? ((pixels = next), scale) : pixels),
      invert: inner.invert,
      copy: () => weekdays(domain, pixels),
      ticks: (count: number) => inner.ticks(count).filter((date) => date.getUTCDay() % 6),
      tickFormat: (count: number, specifier: string) => inner.tickFormat(count, specifier),
    });
  }

  test("one that skips weekends has no tick on one", () => {
    const scale = weekdays([new Date("2024-03-06"), new Date("2024-03-13")]);
    for (const layout of [
      plain(scale),
      fitted(scale),
      plain(scale, { locale: "de-DE" }),
      framed(scale).layout,
    ]) {
      const days = values(layout.ticks).map((date) => (date as Date).getUTCDay());
      expect([days.length > 3, days.filter((day) => day % 6 === 0)]).toEqual([true, []]);
    }
    expect(
      renderToStaticMarkup(createElement(Axis, { scale, orient: "bottom", fit: true })),
    ).toContain("Mar 11");
  });

  test.each([
    ["linear", () => d3.scaleLinear([1, 100], [0, 400])],
    ["log", () => d3.scaleLog([1, 100], [0, 400])],
    ["time", () => d3.scaleUtc([1, 100], [0, 400])],
  ])("those set on a %s scale hold under fit, and in a frame", (_, make) => {
    const scale = Object.assign(make(), {
      ticks: () => [3, 13, 53, 93],
      tickFormat: () => (value: number) => `#${+value}`,
    });
    for (const layout of [fitted(scale), framed(scale).layout])
      expect(texts(layout)).toEqual(["#3", "#13", "#53", "#93"]);
  });
});

describe.each([false, true])("a d3 interval as tickCount (fit: %s)", (fit) => {
  test("every third month", () => {
    const layout = plain(utc("2024-01-01", "2024-07-01"), { fit, tickCount: utcMonth.every(3) });
    expect(instants(layout).map((instant) => instant.slice(0, 7))).toEqual([
      "2024-01",
      "2024-04",
      "2024-07",
    ]);
  });

  test("fiscal years, each with its label", () => {
    const april = utcMonth.filter((date) => date.getUTCMonth() === 3);
    const layout = plain(utc("2020-01-01", "2023-01-01"), {
      fit,
      tickCount: april,
      format: "FY%y",
    });
    expect([instants(layout)[0].slice(0, 10), texts(layout)]).toEqual([
      "2020-04-01",
      ["FY20", "FY21", "FY22"],
    ]);
  });

  test("one with too many ticks does not hang", () => {
    const fine = timeInterval(
      () => {},
      (date, step) => date.setTime(+date + step),
    );
    const draw = () => plain(utc("2020-01-01", "2023-01-01"), { fit, tickCount: fine });
    expect(draw().ticks.length).toBeLessThan(20);
  });
});
