import { scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { AxisError, formatPower } from "axiskit";
import { fitted, plain, texts } from "../../support/axes.js";

describe("formatPower", () => {
  test("writes powers, and the values between them as multiples", () => {
    expect([1e-3, 1, 1000, -100, 0, 5e3, 9.99e-8, 1e300].map(formatPower()).join(" ")).toBe(
      "10⁻³ 10⁰ 10³ −10² 0 5×10³ 9.99×10⁻⁸ 10³⁰⁰",
    );
    expect([2 ** 40, 0.5, 3].map(formatPower(2))).toEqual(["2⁴⁰", "2⁻¹", "1.5×2¹"]);
    expect(formatPower(Math.E)(Math.exp(2))).toBe("e²");
  });

  test.each([60, 120, 200, 300, 400, 600, 1200])("a base-2 axis of %d px ends at 2⁴⁰", (length) => {
    const scale = scaleLog([1, 2 ** 40], [0, length]).base(2);
    for (const orient of ["bottom", "left"] as const) {
      for (const fit of [false, true]) {
        const labels = texts(plain(scale, { orient, fit, format: formatPower(2) }));
        expect([labels[0], labels.at(-1)]).toEqual(["2⁰", "2⁴⁰"]);
      }
    }
  });

  test("without fit, labels only the powers among d3's ticks, but all of the user's", () => {
    const scale = scaleLog([1e-3, 1], [0, 400]);
    const format = formatPower();
    expect(texts(plain(scale, { format }))).toEqual(["10⁻³", "10⁻²", "10⁻¹", "10⁰"]);
    expect(texts(plain(scale, { format, values: [0.01, 0.05, 1] }))).toContain("5×10⁻²");
  });

  test("labels an axis that holds no power, in its locale", () => {
    const layout = fitted(scaleLog([2000, 3000], [0, 300]), {
      format: formatPower(),
      locale: "de",
    });
    expect(texts(layout)).toEqual(expect.arrayContaining(["2×10³", "3×10³"]));
    expect(texts(layout)[1]).toMatch(/^2,\d×10³$/);
  });

  test.each([1, 0, NaN, Infinity])("a base of %d is a mistake", (base) =>
    expect(() => formatPower(base)).toThrow(AxisError),
  );
});
