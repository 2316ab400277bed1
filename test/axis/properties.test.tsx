// @vitest-environment node
import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeAll, expect, test, vi } from "vitest";
import { Axis, AxisError, AxisFrame, type AxisProps } from "axiskit";
import { anyProps, anyScale, budget, buildScale } from "../support/arbitraries.js";
import { plain, utc, values } from "../support/axes.js";

beforeAll(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

function freeze<T>(value: T): T {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

test("any scale and props end, write no NaN, throw only AxisError, repeat exactly and mutate nothing", () => {
  const property = fc.property(anyScale, anyProps, fc.boolean(), (description, given, framed) => {
    const scale = buildScale(description);
    const props = freeze(given) as unknown as AxisProps;
    const before = [scale.domain(), scale.range()];
    const element = framed ? (
      <AxisFrame
        width={props.width}
        height={props.height}
        scales={{ scale }}
        axes={[{ ...props, scale: "scale" } as never]}
      />
    ) : (
      <svg>
        <Axis {...props} scale={scale} />
      </svg>
    );
    let markup: string;
    try {
      markup = renderToStaticMarkup(element);
    } catch (error) {
      if (error instanceof AxisError) return;
      throw error;
    }
    expect(markup).not.toMatch(/NaN|Infinity|undefined/);
    expect(renderToStaticMarkup(element)).toBe(markup);
    expect([scale.domain(), scale.range()]).toEqual(before);
  });
  fc.assert(property, budget(600));
});

const HOUR = 36e5;
const CHANGES = [
  "2024-03-10",
  "2024-03-31",
  "2024-04-07",
  "2024-09-08",
  "2024-10-06",
  "2024-10-27",
  "2024-11-03",
  "2018-11-04",
  "2011-12-30",
  "1986-01-01",
];
const ZONES = [
  "America/Havana",
  "America/Santiago",
  "America/Sao_Paulo",
  "America/St_Johns",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "Pacific/Chatham",
];

test("zoned ticks are exactly the instants at which Intl shows a new hour, day or month", () => {
  const zone = fc.oneof(
    fc.constantFrom(...ZONES),
    fc.constantFrom(...Intl.supportedValuesOf("timeZone")),
  );
  const property = fc.property(
    zone,
    fc.constantFrom(...CHANGES),
    fc.integer({ min: 0, max: 200 }),
    fc.constantFrom("hour", "day", "month"),
    (timeZone, day, quarters, tickCount) => {
      const clock = new Intl.DateTimeFormat("sv-SE", {
        timeZone,
        dateStyle: "short",
        timeStyle: "short",
      });
      const start = Date.parse(day) - (quarters * HOUR) / 4;
      const everyQuarter = Array.from({ length: 241 }, (_, i) => start + (i * HOUR) / 4);
      const period = (time: number) => clock.format(time).slice(0, tickCount === "day" ? 10 : 7);
      const expected = everyQuarter.filter((time) =>
        tickCount === "hour" ? clock.format(time).endsWith(":00") : period(time) > period(time - 1),
      );
      const layout = plain(utc("2000", "2001").domain([start, everyQuarter[240]]), {
        timeZone,
        tickCount,
        format: "%Y-%m-%d %H:%M",
      });
      expect(values(layout.ticks).map(Number)).toEqual(expected);
      expect(layout.labels.map(({ lines }) => lines[0])).toEqual(
        expected.map((time) => clock.format(time)),
      );
    },
  );
  fc.assert(property, budget(150));
});
