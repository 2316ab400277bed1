import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AxisError, scaleDuration, type UnitScale } from "axiskit";
import { drawFrame, fitted, plain, texts, values } from "../../support/axes.js";

const UNITS = { ns: 1e-6, µs: 1e-3, ms: 1, s: 1e3, min: 6e4, h: 36e5, d: 864e5, wk: 6048e5 };
const { min: MINUTE, h: HOUR, d: DAY } = UNITS;
const duration = (from: number, to: number) => scaleDuration([from, to], [0, 400]);

function readDuration(label: string) {
  const parts = [...label.replaceAll(",", "").matchAll(/([\d.]+(?:e-\d+)?) (\S+)/g)];
  const size = parts.reduce(
    (sum, [, count, unit]) => sum + +count * UNITS[unit as keyof typeof UNITS],
    0,
  );
  return label.startsWith("−") ? -size : size;
}

describe("scaleDuration", () => {
  test.each([
    [0, 2 * HOUR, "0 min; 30 min; 1 h; 1 h 30 min; 2 h"],
    [0, 1, "0 ms; 0.2 ms; 0.4 ms; 0.6 ms; 0.8 ms; 1 ms"],
    [0, 0.2, "0 µs; 50 µs; 100 µs; 150 µs; 200 µs"],
    [0, 8e-4, "0 ns; 200 ns; 400 ns; 600 ns; 800 ns"],
    [0, 2000, "0 ms; 500 ms; 1 s; 1.5 s; 2 s"],
    [-90e3, 30e3, "−1 min 30 s; −1 min; −30 s; 0 s; 30 s"],
    [0, 2 * DAY, "0 h; 12 h; 1 d; 1 d 12 h; 2 d"],
    [0, 8 * DAY, "0 d; 2 d; 4 d; 6 d; 8 d"],
    [0, 28 * DAY, "0 wk; 1 wk; 2 wk; 3 wk; 4 wk"],
    [HOUR + 1, HOUR + 1, "1 h 0.001 s"],
  ])("labels %d to %d", (from, to, labels) => {
    expect(texts(fitted(duration(from, to))).join("; ")).toBe(labels);
    expect(texts(plain(duration(from, to), { tickCount: 4 })).join("; ")).toBe(labels);
  });

  test("takes a domain in seconds", () => {
    const scale = scaleDuration({ unit: "second" }).domain([0, 7000]).nice(4).copy();
    expect(scale.ticks(4)).toEqual([0, 1800, 3600, 5400, 7200]);
    expect(scale.tickFormat(4)(5400)).toBe("1 h 30 min");
    expect(scale.domain([0.1, 0.4]).ticks(3)).toEqual([0.1, 0.2, 0.3, 0.4]);
  });

  test("another unit is a mistake", () =>
    expect(() => scaleDuration({ unit: "ms" as never })).toThrow(AxisError));

  test("takes a locale and minor ticks, and is spoken in its units", () => {
    expect(texts(fitted(duration(0, 2000), { locale: "de-DE" }))).toContain("1,5 s");
    expect(texts(fitted(duration(0, 28 * DAY), { locale: "de-DE" }))[2]).toMatch(/^2\sWo/);
    const { minorTicks } = fitted(duration(0, 2 * HOUR), { minorTicks: true });
    expect(values(minorTicks).slice(0, 2)).toEqual([5 * MINUTE, 10 * MINUTE]);
    expect(plain(duration(0, 95 * MINUTE + 7)).description).toContain("from 0 h to 1 h 35 min");
  });

  test("`nice` widens it to whole steps", () => {
    const { plot } = drawFrame({
      width: 400,
      scales: { x: scaleDuration().domain([4 * MINUTE, 113 * MINUTE]) },
      axes: [{ scale: "x", orient: "bottom", nice: true }],
    });
    expect((plot().scales.x as UnitScale).domain()).toEqual([0, 2 * HOUR]);
  });

  test("every label states its value, with no part that overflows its unit", () => {
    const size = fc.double({ min: 0, max: 10, noNaN: true }).map((exponent) => 10 ** exponent);
    const property = fc.property(
      size,
      size,
      fc.boolean(),
      fc.boolean(),
      (from, span, inSeconds, keepEnds) => {
        const factor = inSeconds ? 1000 : 1;
        const domain = [from - span, from + span].map((end) => end / factor);
        const scale = scaleDuration(domain, [0, 600], {
          unit: inSeconds ? "second" : "millisecond",
        });
        const { labels } = fitted(scale, { fit: { keepEnds } });
        expect(labels.length).toBeGreaterThan(1);
        for (const { lines, datum } of labels) {
          expect(Math.abs(readDuration(lines[0]) - datum.value * factor) / span).toBeLessThan(1e-3);
          expect(lines[0]).not.toMatch(/(?<![.\d])(60 s|60 min|24 h|1,000 ms)| 0 /);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
