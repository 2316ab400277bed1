// Compiled, never run: each statement holds if it type-checks.
import {
  CategoryScale,
  createScale,
  LinearScale,
  Scale,
  type ChartArea,
  type ClassScale,
  type ScaleOptions,
} from "axiskit";
import { expectTypeOf } from "vitest";

export function subclasses(): unknown[] {
  class ForCanvas extends LinearScale {
    static override defaults = {
      bounds: "data",
      unit: "kg",
      time: { unit: "day" },
      ticks: { callback: (value: number) => `${value}` },
    };
    override draw(area: ChartArea) {
      super.draw(area);
    }
    override buildTicks() {
      this.ticks = super.buildTicks().slice(1);
    }
  }
  class Painted extends LinearScale {
    override drawLabels(area: ChartArea) {
      super.drawLabels(area);
      this.ctx.fillStyle = this.options.ticks.color;
      for (const { options } of this.getLabelItems())
        this.ctx.fillRect(...options.translation, this.chart.chartArea.width, 1);
    }
  }
  class Lines extends CategoryScale {
    override getLabelForValue(value: number) {
      return super.getLabelForValue(value).split(" ");
    }
  }
  class Nonzero extends Scale {
    override buildTicks() {
      return super.buildTicks().filter(({ value }) => value);
    }
    override draw(area: ChartArea) {
      return <g>{super.draw(area)}</g>;
    }
  }
  Nonzero.defaults = {
    ticks: { callback: (value) => value.toFixed() },
    afterFit: (scale) => (scale.width = 40),
  };
  const Older = LinearScale.extend({
    buildTicks() {
      expectTypeOf(LinearScale.prototype.buildTicks.call(this)[0].value).toBeNumber();
      expectTypeOf(LinearScale.prototype.getLabelForValue.call(this, 1)).toBeString();
      this.ticks = [1, 2, 3];
      this.ticks = this.ticks.filter((value) => value % 2);
      this.ticks.push(this.end);
    },
    convertTicksToLabels() {
      this.ticks = this.ticks.map((value, i) =>
        this.options.ticks.callback.call(this, value, i, this.ticks),
      );
    },
  });
  const options: ScaleOptions = {
    ticks: {
      callback(value) {
        return this.getLabelForValue(value).slice(0, 3);
      },
      userCallback: (label: string) => label.slice(0, 3),
    },
  };
  class Wrong extends CategoryScale {
    // @ts-expect-error Not a label.
    override getLabelForValue() {
      return new Date();
    }
  }
  // @ts-expect-error Not a choice of `bounds`.
  const typo: ScaleOptions = { bounds: "date" };
  // @ts-expect-error Not a switch.
  Nonzero.defaults = { reverse: "yes" };
  return [ForCanvas, Painted, Lines, Older, options, Wrong, typo];
}

export function scalesOfConfigs(key: string): void {
  expectTypeOf(
    createScale({ type: "time", ticks: { callback: (value) => value.toFixed() } }),
  ).toEqualTypeOf<ClassScale<Date>>();
  expectTypeOf(createScale({ type: "bytes", title: { text: ["a", "b"] } })).toEqualTypeOf<
    ClassScale<number>
  >();
  expectTypeOf(createScale({ type: "timeseries" })).toEqualTypeOf<ClassScale<Date>>();
  expectTypeOf(createScale({ type: key })).toEqualTypeOf<ClassScale<number>>();
  expectTypeOf(createScale<string>({ type: "words" })).toEqualTypeOf<ClassScale<string>>();
  expectTypeOf(createScale<number>({ type: "category" })).toEqualTypeOf<ClassScale<number>>();
  const x = createScale({ type: "category" }).copy();
  expectTypeOf(x.invert(x.step() + x.bandwidth())).toEqualTypeOf<string>();
}
