import { scaleLinear } from "d3-scale";
import { describe, expect, test } from "vitest";
import { AxisError, type AxisEncode } from "axiskit";
import { plain, texts, utc } from "../../support/axes.js";

const scale = scaleLinear([-10, 10], [0, 400]);
const labelled = (update: NonNullable<AxisEncode<number>["labels"]>["update"], props = {}) =>
  plain(scale, { tickCount: 2, encode: { labels: { update } }, ...props });
const say = (signal: string, props = {}) => texts(labelled({ text: { signal } }, props))[2];

describe("expressions", () => {
  test.each([
    ["format(datum.value, '+.1f') + unit", "+10.0kg"],
    ["[upper(unit), datum.index]", "KG|1"],
    ["pad(datum.label, 4, '0', 'left')", "0010"],
    ["utcFormat(utc(2020, 4, 1), timeUnitSpecifier(['month', 'year']))", "2020-05"],
    ["monthAbbrevFormat(utcmonth(utc(2020, 4, 1))) + utcquarter(utc(2020, 4, 1))", "May2"],
    ["date(datetime(2020, 0, 31)) + dayFormat(1)", "31Monday"],
    ["invert('x', scale('x', 5)) + width", "405"],
    ["{'10': 'ten'}[datum.label] || 'other'", "ten"],
    ["replace(datum.label, /0/g, 'x')", "1x"],
  ])("%s", (signal, text) =>
    expect(say(signal, { signals: { unit: "kg" }, scales: { x: scale } })).toBe(text),
  );

  test("dates follow the axis's zone", () => {
    const encode = {
      labels: {
        update: { text: { signal: "hours(datum.value) + timeFormat(datum.value, ' %H:%M')" } },
      },
    };
    expect(
      texts(
        plain(utc("2024-01-01", "2024-01-02"), {
          values: ["2024-01-01T00:00Z"],
          timeZone: "Asia/Kolkata",
          encode,
        }),
      ),
    ).toEqual(["5 05:30"]);
  });

  test.each([
    "datum.constructor",
    "datum['__pro' + 'to__']",
    "datum.label.constructor.name",
    "secret.run",
  ])("%s reaches nothing", (member) => {
    expect(say(`isValid(${member})`, { signals: { secret: { run: () => 1 } } })).toBe("false");
  });

  test.each([
    ["nope(1)", /no function "nope"/],
    ["constructor('x')", /no function/],
    ["datum.label.toUpperCase()", /no function/],
    ["window", /no signal "window"/],
    ["false && event", /no signal "event"/],
    ["scale('nope', 1)", /known name/],
    ["1 +", /Correct the expression/],
    [`${"- ".repeat(200)}1`, /levels/],
    [`${"(".repeat(4000)}1${")".repeat(4001)}`, /Correct the expression/],
    ["1+".repeat(6000), /characters/],
    ["pad('x', 1e9)", /characters/],
  ])("mistake %# is an AxisError", (signal, message) => {
    expect(() => say(signal)).toThrow(AxisError);
    expect(() => say(signal)).toThrow(message);
  });
});
