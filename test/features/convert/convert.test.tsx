import { render } from "@testing-library/react";
import { scaleBand, scaleLinear, scaleLog, scaleUtc } from "d3-scale";
import { describe, expect, test, vi } from "vitest";
import { Axis, AxisError, AxisFrame, AxisPointer, type AxisLayout } from "axiskit";
import { fitted, layoutFrame, plain, shownTexts, texts, values } from "../../support/axes.js";

const fahrenheit = { to: (c: number) => c * 1.8 + 32, from: (f: number) => (f - 32) / 1.8 };
const energy = { to: (nm: number) => 1239.84 / nm, from: (eV: number) => 1239.84 / eV };

/** Checks that each tick is at the pixel that its label names. */
function expectTrue(layout: AxisLayout, pixelOf: (converted: number) => number) {
  const along = layout.orient === "left" || layout.orient === "right" ? "y" : "x";
  expect(layout.labels.length).toBeGreaterThan(1);
  for (const label of layout.labels) {
    const stated = Number(label.lines[0].replace("−", "-").replaceAll(",", ""));
    const tick = layout.ticks.find(({ datum }) => datum.value === label.datum.value)!;
    expect(Math.abs(tick[along] - pixelOf(stated))).toBeLessThan(0.6);
  }
}

describe.each([plain, fitted])("on a lone axis, with %o", (layout) => {
  test("the ticks are round in the other units", () => {
    const scale = scaleLinear([-40, 40], [0, 400]);
    const axis = layout(scale, { convert: fahrenheit });
    expect(texts(axis)).toEqual(expect.arrayContaining(["−40", "0", "100"]));
    expectTrue(axis, (f) => scale(fahrenheit.from(f)));
  });

  test.each([
    ["linear", scaleLinear([380, 750], [0, 400])],
    ["wide linear", scaleLinear([100, 2000], [0, 400])],
    ["linear, from zero", scaleLinear([0, 800], [0, 400])],
    ["log", scaleLog([1, 1e4], [0, 400])],
  ])("a conversion may bend and reverse: %s", (_, scale) => {
    const axis = layout(scale, { convert: energy });
    expectTrue(axis, (eV) => scale(energy.from(eV)));
    const boxes = axis.labels.map(({ bounds }) => bounds).sort((a, b) => a.x1 - b.x1);
    for (const [i, box] of boxes.slice(1).entries()) expect(box.x1).toBeGreaterThan(boxes[i].x2);
  });

  test("no data draw no ticks", () => {
    expect(layout(scaleLinear([], [0, 400]), { convert: energy }).ticks).toEqual([]);
  });
});

test("a log scale whose conversion is even has even steps", () => {
  const decibels = {
    to: (gain: number) => 10 * Math.log10(gain),
    from: (dB: number) => 10 ** (dB / 10),
  };
  const axis = fitted(scaleLog([1, 1e4], [0, 400]), { convert: decibels });
  expect(texts(axis)).toEqual(["0", "10", "20", "30", "40"]);
});

test("dates may be shown as numbers", () => {
  const start = Date.UTC(2024, 0, 1);
  const days = {
    to: (date: Date) => (+date - start) / 864e5,
    from: (day: number) => new Date(start + day * 864e5),
  };
  const axis = fitted(scaleUtc([start, Date.UTC(2024, 1, 10)], [0, 400]), { convert: days });
  expect(texts(axis)).toEqual(["0", "10", "20", "30", "40"]);
});

test("minor ticks, markers and the description are in the other units", () => {
  const axis = fitted(scaleLinear([0, 100], [0, 400]), {
    convert: fahrenheit,
    minorTicks: true,
    markers: [{ value: 122, label: "Scalds" }],
  });
  expect(values(axis.minorTicks).slice(0, 3)).toEqual([35, 40, 45]);
  expect(axis.description).toMatch(/32 to 212.*Scalds at 122/);
});

describe("in a frame", () => {
  function thermometer(celsius: object, other: object, domain = [-3, 28], height = 300) {
    const { scales, layouts } = layoutFrame({
      width: 400,
      height,
      scales: { y: scaleLinear().domain(domain) },
      axes: [
        { scale: "y", orient: "left", ...celsius },
        { scale: "y", orient: "right", convert: fahrenheit, ...other },
      ],
    });
    const y = scales.y as ReturnType<typeof scaleLinear<number>>;
    expectTrue(layouts[0], y);
    expectTrue(layouts[1], (f) => y(fahrenheit.from(f)));
    return { y, left: texts(layouts[0]), right: texts(layouts[1]) };
  }

  test.each([140, 300, 700])("it follows `nice` on the other axis, at %i px", (height) => {
    const { right } = thermometer({ nice: true }, {}, [-3, 28], height);
    expect(right.every((label) => +label % 5 === 0)).toBe(true);
  });

  test("its own `nice` rounds the domain in its units", () => {
    const { y, left, right } = thermometer({}, { nice: true });
    expect([right[0], right.at(-1), left[0]]).toEqual(["20", "90", "−5"]);
    expect(fahrenheit.to(y.domain()[1])).toBeCloseTo(90);
  });

  test("a marker with `extend` widens the scale to its place", () => {
    const { y } = thermometer({}, { markers: [{ value: 104, extend: true }] });
    expect(y.domain()[1]).toBeCloseTo(40);
  });

  test("`nice` leaves a domain alone that it would take to infinity", () => {
    const { scales } = layoutFrame({
      width: 300,
      scales: { x: scaleLinear().domain([200, 1900]) },
      axes: [{ scale: "x", orient: "top", convert: energy, nice: true }],
    });
    expect((scales.x as ReturnType<typeof scaleLinear>).domain().every(isFinite)).toBe(true);
  });

  test.each([
    [true, ["20", "68"]],
    [false, ["68"]],
  ])("a pointer keeps the scale's values, and has a badge on each axis", (hasCelsius, badges) => {
    const y = scaleLinear().domain([0, 300]);
    const { container, getByRole } = render(
      <AxisFrame width={400} height={200} scales={{ y }}>
        <Axis scale={y} orient="right" convert={fahrenheit} />
        {hasCelsius && <Axis scale={y} orient="left" />}
        <AxisPointer scale={y} value={20} />
      </AxisFrame>,
    );
    expect(shownTexts(container, "pointer")).toEqual(badges);
    expect(getByRole("slider").getAttribute("aria-valuenow")).toBe("20");
  });
});

test("a pair that are not inverses warns", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const scale = scaleLinear([0, 100], [0, 400]);
  plain(scale, { convert: { to: (km) => km * 0.6214, from: (miles) => miles * 1.609 } });
  expect(warn).not.toHaveBeenCalled();
  plain(scale, { convert: { to: fahrenheit.to, from: (f) => f / 1.8 - 32 } });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("not inverses"));
});

test("half of a pair, or a scale of categories, is a mistake", () => {
  const half = { to: fahrenheit.to } as typeof fahrenheit;
  expect(() => plain(scaleLinear(), { convert: half })).toThrow(AxisError);
  expect(() => plain(scaleBand([1], [0, 1]), { convert: fahrenheit })).toThrow(AxisError);
});
