import * as axiskit from "axiskit";
import * as aliased from "axiskit/chartjs";
import { Chart, Ticks } from "axiskit/chartjs";
import * as chartjs from "chart.js";
import { expect, it } from "vitest";
import { inFrame, series } from "../../../support/chartjs.js";

it("has the classes and the registry of the main entry, by name and on Chart", () => {
  const names =
    "Scale LinearScale LogarithmicScale CategoryScale TimeScale TimeSeriesScale registry scaleService";
  for (const name of names.split(" ")) {
    expect(Reflect.get(axiskit, name)).toBeDefined();
    for (const owner of [aliased, Chart, aliased.default])
      expect(Reflect.get(owner, name)).toBe(Reflect.get(axiskit, name));
  }
});

it("Chart.register takes the scales among plugins, lists and modules, and unregister removes them", () => {
  const [One, Two, Three] = ["one", "two", "three"].map(
    (id) =>
      class extends Chart.LinearScale {
        static override id = id;
      },
  );
  Chart.register({ id: "plugin", afterDraw() {} }, chartjs.BarController, One, [Two], {
    Three,
    version: "1",
  });
  expect(["one", "two", "three"].map(axiskit.registry.getScale)).toEqual([One, Two, Three]);
  expect(() => axiskit.registry.getScale("bar")).toThrow(axiskit.AxisError);
  Chart.unregister(Two);
  expect(() => axiskit.registry.getScale("two")).toThrow(axiskit.AxisError);
});

it("Ticks.formatters label ticks", () => {
  const labelsBy = (callback: (typeof Ticks.formatters)[keyof typeof Ticks.formatters]) => {
    const afterBuildTicks = (scale: axiskit.Scale) =>
      (scale.ticks = [1000, 2000, 4000, 5000].map((value) => ({ value })));
    return inFrame({
      config: { type: "linear", afterBuildTicks, ticks: { callback } },
      data: series([1000, 5000]),
    }).labels;
  };
  expect(labelsBy(Ticks.formatters.values)).toEqual(["1000", "2000", "4000", "5000"]);
  expect(labelsBy(Ticks.formatters.numeric)).toEqual(["1,000", "2,000", "4,000", "5,000"]);
  expect(labelsBy(Ticks.formatters.logarithmic)).toEqual(["1,000", "2,000", "5,000"]);
});
