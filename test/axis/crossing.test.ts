import { scaleBand, scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { plain } from "../support/axes.js";

describe("crossAt", () => {
  const [bars, y] = [scaleBand(["a", "b"], [0, 400]), scaleLinear([-5, 5], [300, 0])];
  const at = (crossAt: object) => {
    const {
      y: origin,
      domain,
      labels,
      title,
    } = plain(bars, { title: "T", translate: 0, crossAt: { scale: y, ...crossAt } });
    return [origin + domain[0].y, origin + labels[0].y, title[0].y > 0];
  };

  test("moves the axis to a value, with its labels or without", () => {
    expect([at({}), at({ labels: "edge" }), at({ value: 99 })]).toEqual([
      [150, 157, true],
      [150, 307, true],
      [0, 7, true],
    ]);
  });
});
