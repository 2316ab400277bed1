import { AxisError, createScale } from "axiskit";
import * as aliased from "axiskit/chartjs";
import { Chart, defaults, helpers, registry } from "axiskit/chartjs";
import * as chartjs from "chart.js";
import * as theirHelpers from "chart.js/helpers";
import { describe, expect, it, vi } from "vitest";
import { inFrame, series } from "../../../support/chartjs.js";

it("has every public name that chart.js exports", () => {
  const missing = Object.keys(chartjs).filter((name) => !(name in aliased));
  expect(missing).toEqual(["_detectPlatform"]);
});

it("a package with a controller, an element, a plugin and a chart type loads, and its scale runs", () => {
  class Dot extends aliased.Element {
    static override defaults = { ...aliased.PointElement.defaults, radius: 2 };
  }
  class Dots extends aliased.BarController {}
  class DotChart extends Chart {}
  class Halves extends aliased.LinearScale {
    static override id = "halves";
    static override defaults = helpers.merge({}, [defaults.scale, { ticks: { stepSize: 25 } }]);
  }
  const plugin = { id: "dots", beforeUpdate: vi.fn() };
  defaults.set("plugins.dots", { size: 3 });
  aliased.Tooltip.positioners.dots = () => {};
  registry.addControllers(Dots);
  registry.addElements(Dot);
  registry.addPlugins(plugin);
  Chart.register(...aliased.registerables, Dot, Dots, plugin, Halves);

  expect(inFrame({ config: { type: "halves" }, data: series([0, 50]) }).labels).toEqual([
    "0",
    "25",
    "50",
  ]);
  expect(defaults.get("plugins.dots")).toEqual({ size: 3 });
  expect(plugin.beforeUpdate).not.toHaveBeenCalled();
  expect(() => new DotChart()).toThrow(AxisError);
});

it("a radial class registers, and says what to use when it is run", () => {
  Chart.register(
    class extends aliased.RadialLinearScale {
      static override id = "web";
    },
  );
  expect(() => createScale({ type: "web" })).toThrow(/PolarFrame/);
});

it("a class that fails for want of its plugin is destroyed, and a warning says why", () => {
  const destroy = vi.fn();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  Chart.register(
    class extends aliased.LinearScale {
      static override id = "live";
      destroy = destroy;
      override buildTicks() {
        return Reflect.get(this.chart.options, "plugins").live.ticks;
      }
    },
  );
  expect(() => createScale({ type: "live" })).toThrow(TypeError);
  expect(destroy).toHaveBeenCalledOnce();
  expect(warn.mock.calls.join()).toMatch(/live.*plugin/);
  warn.mockRestore();
});

describe("Chart.js 2", () => {
  it("a class runs on Chart.helpers, its datasets' metas and the older names for looks", () => {
    const Linear = Chart.scaleService.getScaleConstructor("linear") as typeof aliased.LinearScale;
    const Ranges = Linear.extend({
      determineDataLimits() {
        const values: number[] = [];
        Chart.helpers.each(
          this.chart.data.datasets,
          ({ data }: { data: number[][] }, i: number) => {
            const meta = Reflect.get(this.chart, "getDatasetMeta")(i);
            if (meta.yAxisID === this.id)
              values.push(...data.filter((_, j) => !meta.data[j].hidden).flat());
          },
        );
        [this.min, this.max] = [Chart.helpers.min(values), Chart.helpers.max(values)];
        this.handleTickRangeOptions();
      },
      drawTitle() {
        this.ctx.font = Chart.helpers.options._parseFont(this.options.ticks).string;
        this.ctx.fillText(
          `${Reflect.get(this.options.gridLines as object, "tickMarkLength")}`,
          0,
          0,
        );
      },
    });
    Chart.scaleService.registerScaleType("ranges", Ranges);
    Chart.controllers.ranges = Chart.controllers.bar.extend({});
    const { scale, container } = inFrame({
      config: { type: "ranges", ticks: { min: -10 } },
      data: series([[3, 9, 38]]),
    });
    expect(scale.domain()).toEqual([-10, 40]);
    expect(container.querySelector('[data-part="drawing"][font-size="12"]')?.textContent).toBe("8");
  });

  it.each<[keyof typeof helpers & keyof typeof theirHelpers, ...unknown[]]>([
    ["merge", { a: { b: 1 }, list: [1, 2] }, [{ a: { c: [2] } }, { list: [3] }]],
    ["mergeIf", { a: { b: 1 } }, { a: { b: 2, c: 3 }, d: 4 }],
    ["valueOrDefault", null, 1],
    ["isNumber", "1.5"],
    ["isNumber", ""],
    ["isObject", []],
    ["almostWhole", 2.001, 0.01],
    ["niceNum", 230],
    ["_decimalPlaces", 0.125],
    ["_decimalPlaces", 1200],
    ["fontString", 12, "bold", "serif"],
  ])("helpers.%s gives what Chart.js does", (name, ...args) => {
    const call = (owner: object) => Reflect.get(owner, name)(...structuredClone(args));
    expect(call(helpers)).toEqual(call(theirHelpers));
  });
});
