import { createScale, register } from "axiskit";
import { TimeScale, type ScaleTick } from "axiskit";
import { describe, expect, it } from "vitest";
import { inFrame } from "../../../support/chartjs.js";

describe("TimeScale", () => {
  const days = { labels: ["2024-03-08", "2024-03-12"] };
  const time = (options = {}, given: object = days) => ({
    config: { type: "time", ...options },
    data: given,
    axis: "x" as const,
    width: 400,
  });

  it.each([
    ["the frame", {}, { timeZone: "Asia/Tokyo" }],
    ["the axis", { timeZone: "Asia/Tokyo" }, {}],
  ])("reads a plain date and places ticks in the zone of %s", (_, axisProps, frameProps) => {
    const { scale, labels, instance } = inFrame(time(), axisProps, frameProps);
    expect(scale.domain()[0]).toEqual(new Date("2024-03-08T00:00+09:00"));
    expect(labels).toEqual(["Mar 8|2024", "Mar 9", "Mar 10", "Mar 11", "Mar 12"]);
    expect(instance.getTicks().map(({ label }) => [label].flat().join("|"))).toEqual(labels);
  });

  it("takes every spelling of an instant", () => {
    const x = createScale({ type: "time", timeZone: "UTC", data: days, range: [0, 400] });
    const instant = Date.UTC(2024, 2, 10);
    for (const value of [
      instant,
      new Date(instant),
      ` ${instant} `,
      "2024-03-10",
      "2024-03-10T02:00+02:00",
    ])
      expect(x(value)).toBe(200);
    expect([x.invert(200), x.instance.getLabelForValue(instant)]).toEqual([
      new Date(instant),
      "Mar 10, 2024",
    ]);
    expect(() => createScale({ type: "time", data: { labels: ["03/04/2024"] } })).toThrow(
      /ambiguous/,
    );
  });

  it("follows the locale, a unit, a source and a callback", () => {
    expect(inFrame(time(), {}, { locale: "de-DE" }).labels[1]).toBe("9. März");
    expect(
      inFrame(time({ time: { unit: "quarter" } }, { labels: ["2023-12-20", "2024-08-01"] })).labels,
    ).toEqual(["Q1|2024", "Q2", "Q3"]);
    expect(inFrame(time({ ticks: { source: "labels" }, reverse: true })).labels).toEqual([
      "Mar 12|2024",
      "Mar 8",
    ]);
    expect(
      inFrame(time({ ticks: { callback: (value: number) => new Date(value).getDate() } })).labels,
    ).toEqual(["8", "9", "10", "11", "12"]);
  });

  it("gives way to an interval in tickCount", () => {
    expect(
      inFrame(time({}, { labels: ["2024-01-01", "2024-12-31"] }), {
        tickCount: { interval: "month", step: 6 },
      }).labels,
    ).toEqual(["Jan|2024", "Jul"]);
  });

  it("can be extended", () => {
    class Weekdays extends TimeScale {
      static override id = "weekdays";
      override buildTicks(): ScaleTick[] {
        return super.buildTicks().filter(({ value }) => new Date(value).getDay() % 6);
      }
    }
    register(Weekdays);
    expect(inFrame(time({ type: "weekdays" })).labels).toEqual(["Mar 8|2024", "Mar 11", "Mar 12"]);
  });
});
