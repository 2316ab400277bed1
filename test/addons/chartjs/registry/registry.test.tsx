import { render } from "@testing-library/react";
import { Axis, AxisTitle, createScale, Grid, layoutAxis, register, registry } from "axiskit";
import { LinearScale } from "axiskit";
import { describe, expect, it } from "vitest";
import { ByteScale } from "../../../../stories/examples/classes/Bytes.js";
import { Log2Scale } from "../../../../stories/examples/classes/Log2.js";
import { inFrame, labelsIn, series } from "../../../support/chartjs.js";

register(Log2Scale, ByteScale);
const data = series([3, 47]);

describe("createScale", () => {
  it("gives a d3-shaped scale", () => {
    const y = createScale({ type: "log2", axis: "y", min: 1, data, range: [300, 0] });
    expect([y.domain(), y.range(), y.ticks()]).toEqual([
      [1, 64],
      [300, 0],
      [1, 2, 4, 8, 16, 32, 64],
    ]);
    expect([y(8), y(" 8 "), y(null), y.invert(150)]).toEqual([150, 150, NaN, 8]);
    expect(y.instance).toBeInstanceOf(Log2Scale);
  });

  it("changes a copy's range and domain, and leaves the original", () => {
    const x = createScale({ type: "linear", min: 0, max: 10, range: [50, 550] });
    const copy = x.copy().range([200, 0]).domain([0, 100]);
    expect([copy(25), copy.domain(), copy.range(), copy.ticks().length]).toEqual([
      150,
      [0, 100],
      [200, 0],
      3,
    ]);
    expect([x(5), x.instance.left, x.instance.right]).toEqual([300, 50, 550]);
  });

  it("maps categories by label or index, and inverts to a label", () => {
    const x = createScale({
      type: "category",
      offset: true,
      data: { labels: ["a", "b", "c"] },
      range: [0, 300],
    });
    expect([x("b"), x(2), x("z"), x.step?.(), x.invert(120), x.invert(900), x.domain()]).toEqual([
      150,
      250,
      NaN,
      100,
      "b",
      "c",
      [..."abc"],
    ]);
  });

  it("works in Axis, Grid and AxisTitle, and as a frame's scale", () => {
    const y = createScale({ type: "bytes", axis: "y", max: 2048, range: [200, 0] });
    const props = { scale: y, orient: "left", width: 100 } as const;
    const { container } = render(
      <svg>
        <Grid {...props} />
        <Axis {...props} />
        <AxisTitle {...props}>Size</AxisTitle>
      </svg>,
    );
    expect(labelsIn(container)).toEqual(["0", "0.5 KiB", "1 KiB", "1.5 KiB", "2 KiB"]);
    expect(container.querySelector('[data-part="title"]')?.textContent).toBe("Size");
    expect(layoutAxis({ ...props, grid: true }).grid.map((line) => line.y)).toEqual([
      200, 150, 100, 50, 0,
    ]);
    const { scale, plot, labels } = inFrame({ config: y as never });
    expect([scale(0), y(0), labels.length]).toEqual([plot.height, 200, 5]);
  });

  it("redraws when only the labels change", () => {
    const axis = (unit: string) => (
      <svg>
        <Axis
          scale={createScale({
            type: "linear",
            ticks: { count: 2, callback: (value) => value + unit },
          })}
          orient="top"
        />
      </svg>
    );
    const { container, rerender } = render(axis("m"));
    rerender(axis("s"));
    expect(labelsIn(container)).toEqual(["0s", "1s"]);
  });
});

describe("registration", () => {
  it("takes a class that does not derive from Scale", () => {
    class Plain {
      static id = "plain";
      min = 0;
      max = 0;
      declare bottom: number;
      determineDataLimits() {
        this.max = 2;
      }
      buildTicks() {
        return [{ value: 0 }, { value: 2 }];
      }
      getPixelForValue(value: number) {
        return this.bottom * (1 - value / 2);
      }
    }
    registry.addScales(Plain);
    const { labels, instance, scale, plot } = inFrame({ config: { type: "plain" } });
    expect([labels, scale(1)]).toEqual([["0", "2"], plot.height / 2]);
    expect(instance).toBeInstanceOf(registry.getScale("plain"));
  });

  it("refuses a class that would take its parent's key", () => {
    expect(() => register(class Nameless extends LinearScale {})).toThrow(/Nameless\.id/);
  });
});
