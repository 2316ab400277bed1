import { scaleLinear, scaleSequential } from "d3-scale";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import {
  Axis,
  AxisError,
  AxisFrame,
  layoutAxis,
  scaleBroken,
  scaleBytes,
  scaleRamp,
} from "axiskit";
import { texts } from "../../support/axes.js";

/** A step of another version, which is given records of a shape that it does not know. */
const fails = () => {
  throw new TypeError("Cannot read properties of undefined");
};

/** The scale as another version would have made it. Its copies are of that version too. */
function fromOtherVersion<Scale extends { copy(): Scale }>(scale: Scale, axiskit: object): Scale {
  const { copy } = scale;
  return Object.assign(scale, { axiskit, copy: () => fromOtherVersion(copy(), axiskit) });
}

const broken = () => scaleBroken(scaleLinear([0, 1000], [0, 400]), [[100, 900]]);
const ramp = () => scaleRamp(scaleSequential([0, 10], (t) => `rgb(${255 * t},0,0)`));

describe("a scale of another installed version", () => {
  test.each([
    ["an earlier broken scale", broken, { key: [], ticks: fails, hides: fails, finish: fails }],
    ["an earlier ramp", ramp, { key: [], prepare: fails, finish: fails, draw: fails }],
    ["a later broken scale", broken, { version: 99, ticks: fails, drawings: [{ finish: fails }] }],
  ])("gives an error that names the cause, if it draws: %s", (_, make, extension) => {
    const scale = fromOtherVersion(make() as ReturnType<typeof broken>, extension);
    const uses = [
      () => layoutAxis({ scale, orient: "bottom" }),
      () =>
        renderToStaticMarkup(
          <svg>
            <Axis scale={scale} orient="bottom" fit />
          </svg>,
        ),
      () =>
        renderToStaticMarkup(
          <AxisFrame
            width={400}
            height={200}
            scales={{ x: scale }}
            axes={[{ scale: "x", orient: "bottom" }]}
          />,
        ),
    ];
    for (const use of uses) {
      expect(use).toThrow(AxisError);
      expect(use).toThrow("another version of axiskit");
    }
  });

  test.each([false, true])("is drawn by its d3 methods, if it only has ticks (fit: %s)", (fit) => {
    const bytes = scaleBytes([0, 2 ** 31], [0, 400]);
    const scale = fromOtherVersion(bytes, { key: "bytes", ticks: fails, format: fails });
    expect(texts(layoutAxis({ scale, orient: "bottom", fit })).at(-1)).toMatch(/^2.*GiB$/);
  });
});

test("a format of an earlier version is a plain function, and its steps are not called", () => {
  const format = Object.assign((value: unknown) => `${value}!`, { suit: fails, axiskit: fails });
  const scale = scaleLinear([0, 1], [0, 400]);
  expect(texts(layoutAxis({ scale, orient: "bottom", values: [1], format }))).toEqual(["1!"]);
});
