import fc from "fast-check";
import { scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { scaleBroken, scaleBytes, type UnitScale } from "axiskit";
import { drawFrame, fitted, plain, shownTexts, texts, values } from "../../support/axes.js";

const [KiB, MiB, GiB, PiB] = [10, 20, 30, 50].map((exponent) => 2 ** exponent);
const bytes = (from: number, to: number, length = 400) => scaleBytes([from, to], [0, length]);

function readBytes(label: string) {
  const [number, unit] = label.replace("−", "-").replaceAll(",", "").split(" ");
  return +number * (unit[1] === "i" ? 1024 : 1000) ** "BKMGTPE".indexOf(unit[0].toUpperCase());
}

describe("scaleBytes", () => {
  test.each([
    [0, 2 * GiB, "0 B; 512 MiB; 1 GiB; 1.5 GiB; 2 GiB"],
    [0, 2, "0 B; 1 B; 2 B"],
    [0, PiB, "0 B; 256 TiB; 512 TiB; 768 TiB; 1 PiB"],
    [-KiB, KiB, "−1 KiB; −512 B; 0 B; 512 B; 1 KiB"],
    [
      10 * GiB,
      10 * GiB + 2 * MiB,
      "10,240 MiB; 10,240.5 MiB; 10,241 MiB; 10,241.5 MiB; 10,242 MiB",
    ],
    [1.5 * GiB, 1.5 * GiB, "1.5 GiB"],
    [GiB + 1, GiB + 1, "1,073,741,825 B"],
  ])("labels %d to %d", (from, to, labels) => {
    expect(texts(fitted(bytes(from, to))).join("; ")).toBe(labels);
    expect(texts(plain(bytes(from, to), { tickCount: 4 })).join("; ")).toBe(labels);
  });

  test("counts in thousands if it is decimal", () => {
    const scale = scaleBytes([0, 2e9], [0, 400], { decimal: true });
    expect(texts(fitted(scale))).toEqual(["0 B", "500 MB", "1 GB", "1.5 GB", "2 GB"]);
  });

  test("is shaped like a d3 scale", () => {
    const scale = scaleBytes([0, 100]).domain([1.9 * GiB, 100]);
    const copy = scale.copy().nice(4);
    expect([scale.domain(), copy.domain()]).toEqual([
      [1.9 * GiB, 100],
      [2 * GiB, 0],
    ]);
    expect(copy.ticks(2).map(copy.tickFormat(2))).toEqual(["2 GiB", "1 GiB", "0 B"]);
    expect([copy(GiB), copy.invert(75), copy.clamp(true)(-1)]).toEqual([50, 512 * MiB, 100]);
  });

  test("takes a locale, a format and minor ticks, and is spoken in its units", () => {
    expect(texts(fitted(bytes(0, 2 * GiB), { locale: "de-DE" }))).toContain("1,5 GiB");
    expect(texts(fitted(bytes(0, 2 * GiB), { format: (value) => value / GiB }))).toContain("1.5");
    const { minorTicks } = fitted(bytes(0, 2 * GiB), { minorTicks: true });
    expect(values(minorTicks).slice(0, 2)).toEqual([64 * MiB, 128 * MiB]);
    expect(plain(bytes(0, 1234567890)).description).toContain("from 0 B to 1.15 GiB");
  });

  test("keeps its units when it is broken", () => {
    const broken = scaleBroken(bytes(0, 16 * GiB, 500), [[GiB, 15 * GiB]]);
    expect(texts(fitted(broken))).toEqual(expect.arrayContaining(["512 MiB", "15.5 GiB"]));
  });

  test.each([GiB, PiB])("`nice` widens it to whole steps of %d", (unit) => {
    const { plot } = drawFrame({
      width: 400,
      scales: { x: scaleBytes().domain([0.01 * unit, 2.9 * unit]) },
      axes: [{ scale: "x", orient: "bottom", nice: true }],
    });
    expect((plot().scales.x as UnitScale).domain()).toEqual([0, 3 * unit]);
  });

  test("`alignTo` gives it steps of its own", () => {
    const { container } = drawFrame({
      scales: { load: scaleLinear().domain([0, 100]), memory: scaleBytes().domain([0, 2.3 * GiB]) },
      axes: [
        { scale: "load", orient: "left", tickCount: 5 },
        { scale: "memory", orient: "right", alignTo: "load" },
      ],
    });
    expect(shownTexts(container.querySelector("[data-axis=right]")!).join("; ")).toBe(
      "0 B; 512 MiB; 1 GiB; 1.5 GiB; 2 GiB; 2.5 GiB",
    );
  });

  test.each([
    [NaN, 1],
    [0, Infinity],
    [-1e308, 1e308],
    [0, 1e-320],
    [0.2, 0.7],
    [2 ** 60, 2 ** 60 + 256],
  ])("draws %d to %d without NaN", (from, to) => {
    for (const fit of [false, true])
      expect(JSON.stringify(plain(bytes(from, to).nice(), { fit, minorTicks: true }))).not.toMatch(
        /NaN|undefined/,
      );
  });

  test("every label states its value", () => {
    const size = fc
      .double({ min: 0, max: 50, noNaN: true })
      .map((exponent) => Math.round(2 ** exponent));
    const property = fc.property(
      size,
      size,
      fc.boolean(),
      fc.boolean(),
      (from, span, decimal, keepEnds) => {
        const scale = scaleBytes([from - span, from + span], [0, 600], { decimal });
        const { labels } = fitted(scale, { fit: { keepEnds } });
        expect(labels.length).toBeGreaterThan(1);
        for (const { lines, datum } of labels)
          expect(Math.abs(readBytes(lines[0]) - datum.value) / span).toBeLessThan(1e-3);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
