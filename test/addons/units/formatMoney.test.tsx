import { scaleBand, scaleLinear, scaleLog, scaleSequential } from "d3-scale";
import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  AxisPointer,
  EndLabels,
  formatMoney,
  PolarAxis,
  PolarFrame,
  scaleBroken,
  scaleRamp,
} from "axiskit";
import { render } from "@testing-library/react";
import { budget } from "../../support/arbitraries.js";
import { fitted, plain, shownTexts, texts, values } from "../../support/axes.js";

const format = formatMoney("USD");
const row = (labels: unknown[]) => labels.join(" | ").replace(/\s/g, " ");
const linear = (min: number, max: number) => scaleLinear([min, max], [0, 600]);

function amountIn(label: string) {
  const [, number, suffix] = /^(.+?)([KMBT]?)$/.exec(label.replace(/[$,]/g, ""))!;
  return Number(`${number.replace("−", "-")}e${3 * ["", "K", "M", "B", "T"].indexOf(suffix)}`);
}

describe("formatMoney", () => {
  test.each([
    [2.5e9, "$2.5B"],
    [1500, "$1,500"],
    [0.8, "$0.80"],
    [-0, "$0"],
    [-1500.5, "−$1,500.50"],
    [1283456.78, "$1,283,456.78"],
    [1 / 3, "$0.33"],
    [0.1 + 0.2, "$0.30"],
    [3.459, "$3.459"],
    [0.004, "$0.004"],
    [1e22, "$1E22"],
    [NaN, ""],
  ])("called with %d, writes %j", (amount, text) => expect(format(amount)).toBe(text));

  describe.each([false, true])("with fit: %s", (fit) => {
    test.each([
      [0, 1.5e9, 5e8, "$0 | $500M | $1B | $1.5B"],
      [0, 1500, 500, "$0 | $500 | $1,000 | $1,500"],
      [-0.5, 1, 0.5, "−$0.50 | $0.00 | $0.50 | $1.00"],
      [1e6, 1e6 + 200, 100, "$1,000,000 | $1,000,100 | $1,000,200"],
      [0, 0.004, 0.002, "$0.000 | $0.002 | $0.004"],
    ])("writes the labels from %d to %d alike", (min, max, tickStep, labels) =>
      expect(row(texts(plain(linear(min, max), { format, fit, tickStep })))).toBe(labels),
    );

    test.each([
      ["JPY", "ja-JP", 1e8, "￥0 | ￥5000万 | ￥1億"],
      ["JPY", "en-US", 200, "¥0 | ¥100 | ¥200"],
      ["KWD", "en-US", 1, "KWD 0.000 | KWD 0.500 | KWD 1.000"],
      ["eur", "de-DE", 3e6, "0 € | 1,5 Mio. € | 3 Mio. €"],
      ["EUR", { decimal: ",", thousands: ".", grouping: [3] }, 1, "€0,00 | €0,50 | €1,00"],
    ])("writes %s in %j", (currency, locale, max, labels) => {
      const props = { format: formatMoney(currency), fit, tickStep: max / 2 };
      expect(row(texts(plain(linear(0, max), { ...props, locale: locale as string })))).toBe(
        labels,
      );
    });

    test("gives each power of a log scale its own digits", () =>
      expect(texts(plain(scaleLog([0.01, 1e6], [0, 1200]), { format, fit }))).toEqual(
        expect.arrayContaining(["$0.01", "$0.10", "$1", "$100", "$1K", "$1M"]),
      ));

    test("leaves a category that is no amount as it is", () =>
      expect(row(texts(plain(scaleBand(["5", "9.99", "Other"], [0, 400]), { format, fit })))).toBe(
        "$5.00 | $9.99 | Other",
      ));

    test("every label states its value, on linear, log, broken and ramp scales", () => {
      const kinds = [
        linear,
        (min: number, max: number) => linear(-max, -min),
        (min: number, max: number) => scaleLog([min || max / 1e4, max], [0, 600]),
        (min: number, max: number) =>
          scaleRamp(scaleSequential([min, max], ["white", "red"])).range([0, 600]),
        (min: number, max: number) =>
          scaleBroken(linear(min, max), [[min + 0.2 * (max - min), min + 0.7 * (max - min)]]),
      ];
      const size = fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -6, max: 10 }));
      const start = fc.constantFrom(0, 0.3, 7, 4000);
      fc.assert(
        fc.property(fc.constantFrom(...kinds), size, start, (kind, [digits, exponent], spans) => {
          const span = digits * 10 ** exponent;
          const layout = plain(kind(spans * span, (spans + 1) * span), { format, fit });
          const labels = texts(layout);
          expect(labels.length).toBeGreaterThan(1);
          expect(new Set(labels).size).toBe(labels.length);
          values(layout.labels).forEach((value, i) =>
            expect(Math.abs(amountIn(labels[i]) - Number(value))).toBeLessThan(span / 1000),
          );
        }),
        budget(100),
      );
    });
  });

  test("a kept end gives no cents to the round ticks", () => {
    const labels = texts(fitted(linear(0, 1234.56), { format, fit: { keepEnds: true } }));
    expect([labels[0], labels.at(-1)]).toEqual(["$0", "$1,234.56"]);
  });

  test("a large marker is abbreviated as the labels are", () =>
    expect(
      fitted(linear(0, 1.4e6), { format, markers: [{ value: 743210.5 }] }).description,
    ).toContain("$743K"));

  test("writes a converted axis in its own amounts", () => {
    const convert = { to: (dollars: number) => 150 * dollars, from: (yen: number) => yen / 150 };
    const layout = fitted(linear(0, 2e4), { format: formatMoney("JPY"), convert, tickStep: 1.5e6 });
    expect(row(texts(layout))).toBe("¥0 | ¥1.5M | ¥3M");
  });

  test("serves badges, end labels and speech, on a server", () => {
    const y = linear(0, 200);
    const html = renderToStaticMarkup(
      <AxisFrame width={400} height={300} scales={{ y }} locale="en-GB">
        <Axis
          scale={y}
          orient="left"
          format={formatMoney("GBP")}
          markers={[{ value: 123.05, badge: true }]}
        />
        <EndLabels scale={y} format={format} items={[{ value: 100 / 3, text: "Peru" }]} />
      </AxisFrame>,
    );
    for (const text of [">£123.05<", "from £0 to £200", "Peru at US$33.33"])
      expect(html).toContain(text);
  });

  test.each([
    [2.4e9, 1234567890, /^\$1\.23\d?B$/],
    [2000, 1234.5678, /^\$1,23\d$/],
    [2.5, 1.23456, /^\$1\.23$/],
    [0.01, 0.00123456, /^\$0\.0012\d$/],
  ])("a pointer on an axis up to %d has the digits that matter", (max, value, text) => {
    const x = linear(0, max);
    const { getByRole } = render(
      <AxisFrame width={640} height={200} scales={{ x }}>
        <Axis scale={x} orient="bottom" format={format} />
        <AxisPointer scale={x} value={value} />
      </AxisFrame>,
    );
    expect(getByRole("slider").getAttribute("aria-valuetext")).toMatch(text);
  });

  test("labels the radius of a polar frame", () => {
    const [angle, radius] = [scaleBand(["A", "B", "C"], [0, 1]), scaleLinear().domain([0, 3e6])];
    const { container } = render(
      <PolarFrame width={400} height={400} scales={{ angle, radius }}>
        <PolarAxis scale={radius} orient="radius" format={format} tickStep={1.5e6} />
      </PolarFrame>,
    );
    expect(shownTexts(container)).toEqual(expect.arrayContaining(["$1.5M", "$3M"]));
  });

  test("is the same function at each call, so it may be written inline", () =>
    expect(formatMoney("usd")).toBe(format));

  test.each(["UDS", "$", "", undefined])("the currency %j is a mistake", (currency) =>
    expect(() => formatMoney(currency as string)).toThrow(AxisError),
  );
});
