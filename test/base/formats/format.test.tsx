// @vitest-environment node
import { scaleBand, scaleLinear, scaleLog } from "d3-scale";
import { describe, expect, test } from "vitest";
import { fitted, plain, texts } from "../../support/axes.js";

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
