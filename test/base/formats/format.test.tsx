// @vitest-environment node
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { fitted, layoutFrame, plain, texts, utc } from "../../support/axes.js";

describe("a specifier for money", () => {
  const dollars = scaleLinear([0, 1], [0, 400]);
  const values = [0, 0.5, 1];

  test("has two decimals or none with fit, and Vega's without", () => {
    expect(texts(fitted(dollars, { format: "$,", values }))).toEqual(["$0.00", "$0.50", "$1.00"]);
    expect(texts(plain(dollars, { format: "$,f", values }))).toEqual(["$0.0", "$0.5", "$1.0"]);
    expect(texts(fitted(scaleLog([0.1, 10], [0, 400]), { format: "$," }))).toEqual(
      expect.arrayContaining(["$0.10", "$1", "$10"]),
    );
  });

  test("keeps the decimals that it sets", () =>
    expect(texts(fitted(dollars, { format: "$.1f", values }))).toEqual(["$0.0", "$0.5", "$1.0"]));
});

describe.each([false, true])("with fit: %s", (fit) => {
  test.each([
    ["numbers", scaleLinear([0, 2500], [0, 400])],
    ["dates", utc("2024-01-01", "2025-01-01")],
    ["names", scaleBand(["a", "b"], [0, 400])],
  ])("a format that returns JSX leaves the default %s", (_, scale) => {
    const format = ((value: unknown) => <b>{`${value}`}</b>) as never;
    const [layout, usual] = [plain(scale, { fit, format }), plain(scale, { fit })];
    expect(texts(layout)).toEqual(texts(usual));
    expect(layout.description).not.toContain("object");
  });

  test("one that returns JSX for a single value keeps its other labels", () => {
    const format = ((value: number) => (value ? `${value} kg` : <b>none</b>)) as never;
    const layout = plain(scaleLinear([0, 2], [0, 400]), { fit, format, tickStep: 1 });
    expect(texts(layout)).toEqual(["0", "1 kg", "2 kg"]);
  });

  test.each([
    [["2025-03-04", "2025-03-05", "Total"], {}, ["Mar 4", "Mar 5", "Total"]],
    [["2025-03-04"], { timeZone: "America/Lima" }, ["Mar 4"]],
    [["04/03/2025", "15/03/2025"], { locale: "en-GB" }, ["Mar 4", "Mar 15"]],
    [[], {}, []],
  ])("a specifier for dates reads the categories %j as dates", (domain, props, labels) =>
    expect(texts(plain(scaleBand(domain, [0, 400]), { fit, format: "%b %-d", ...props }))).toEqual(
      labels,
    ),
  );
});

test("a specifier for dates on numbers asks for `formatType`", () =>
  expect(() => plain(scaleBand([1, 2], [0, 400]), { format: "%b" })).toThrow(/formatType/));

test("the locale reads a marker that widens the domain", () => {
  const markers = [{ value: "04.03.2024", extend: true }];
  const { scales } = layoutFrame({
    width: 600,
    height: 200,
    locale: "de-DE",
    scales: { x: utc("2024-01-01", "2024-02-01") },
    axes: [{ scale: "x", orient: "bottom", markers }],
  });
  expect(scales.x.domain()[1]).toEqual(new Date("2024-03-04"));
});
