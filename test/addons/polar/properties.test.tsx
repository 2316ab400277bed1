import { scaleBand, scaleLinear, scaleLog, scalePoint, scaleRadial, scaleUtc } from "d3-scale";
import fc from "fast-check";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { PolarFrame } from "axiskit";
import { budget } from "../../support/arbitraries.js";

const maybe = <T,>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const wild = fc.oneof(
  fc.integer({ min: -400, max: 400 }),
  fc.double(),
  fc.constantFrom(0, NaN, Infinity, 5e-324, 1e308, 8.64e15, 1.7e12),
);
const size = fc.oneof(fc.integer({ min: 0, max: 40 }), fc.integer({ min: 0, max: 700 }));

const continuous = fc
  .tuple(
    fc.constantFrom<() => { domain(values: number[]): unknown }>(
      scaleLinear,
      scaleLog,
      scaleRadial,
      scaleUtc,
    ),
    fc.oneof(
      fc.array(wild, { maxLength: 3 }),
      fc.tuple(wild, wild),
      wild.map((end) => [end, end]),
    ),
  )
  .map(([create, domain]) => create().domain(domain) as ReturnType<typeof scaleLinear>);
const discrete = fc
  .tuple(
    fc.boolean(),
    fc.array(fc.oneof(fc.string(), fc.lorem(), fc.nat().map(String)), { maxLength: 30 }),
  )
  .map(([band, names]) => (band ? scaleBand() : scalePoint()).domain(names));

const axis = fc.record({
  title: maybe(fc.lorem()),
  fit: maybe(fc.constantFrom(false, { thin: false }, { keepEnds: true }, { shorten: false })),
  labelFontSize: maybe(fc.constantFrom(0, 30)),
  labelLimit: maybe(fc.constantFrom(0, 1, 40)),
  tickCount: maybe(fc.nat(20)),
  labelAngle: maybe(wild),
});
const frame = fc.record({
  width: size,
  height: size,
  margin: maybe(size),
  startAngle: maybe(wild),
  endAngle: maybe(wild),
  innerRadius: maybe(fc.constantFrom(0.5, 1, NaN)),
  gridShape: fc.constantFrom("circle", "polygon"),
});

test("no data and no size makes a polar frame throw, hang or write NaN", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  fc.assert(
    fc.property(
      fc.record({ a: fc.oneof(continuous, discrete), r: continuous }),
      fc.record({
        frame,
        angleAxis: axis,
        radiusAxis: axis,
        angle: maybe(wild),
        nice: fc.boolean(),
      }),
      (scales, { frame, angleAxis, radiusAxis, angle, nice }) => {
        const html = renderToString(
          <PolarFrame
            {...frame}
            scales={scales}
            axes={[
              { scale: "a", orient: "angle", grid: true, ...angleAxis },
              {
                scale: "r",
                orient: "radius",
                grid: true,
                minorGrid: true,
                angle,
                nice,
                ...radiusAxis,
              },
            ]}
          >
            {({ point, radius }) => <path d={`M${point(scales.a.domain()[0], 1)}h${radius}`} />}
          </PolarFrame>,
        );
        expect(html).not.toMatch(/NaN|Infinity/);
      },
    ),
    budget(150),
  );
});
