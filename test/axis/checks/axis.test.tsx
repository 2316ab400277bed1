// @vitest-environment node
import { readFileSync } from "node:fs";
import {
  scaleBand,
  scaleLinear,
  scaleOrdinal,
  scaleSequential,
  scaleTime,
  scaleUtc,
} from "d3-scale";
import * as themes from "vega-themes";
import { describe, expect, test } from "vitest";
import { utc } from "../../support/axes.js";
import { warningsOf } from "../../support/warnings.js";

const year = utc("2024-01-01", "2025-01-01");

type Case = [props: object, message: RegExp];

const warnsOnce = async (props: object, message: RegExp) =>
  expect(await warningsOf(props)).toEqual([expect.stringMatching(message)]);

describe("a likely mistake still draws, and warns once with the fix", () => {
  test.each<Case>([
    [{ tickcount: 5 }, /`tickcount`.*`tickCount`/],
    [{ labelColour: "red" }, /`labelColour`.*`labelColor`/],
    [{ gird: true }, /`gird`.*`grid`/],
    [{ onItemClik: () => {} }, /`onItemClick`/],
    [{ keepEnds: true }, /fit=\{\{ keepEnds \}\}/],
    [{ banana: 1 }, /`banana`.*props\.md/],
    [{ numTicks: 5 }, /`numTicks`.*`tickCount`/],
    [{ tickFormat: String }, /`format`/],
    [{ label: "Year" }, /`label`.*`title`/],
    [{ tickFormatter: String }, /`format`/],
    [{ tickSizeInner: 3 }, /`tickSize`/],
    [{ labelExpr: "datum.label" }, /`labelExpr`.*`format`.*signal/],
    [{ fit: { keepends: true } }, /`fit.keepends`.*`keepEnds`/],
    [{ crossAt: { scale: scaleLinear(), at: 1 } }, /`crossAt.at`.*scale, value, labels/],
    [{ markers: [{ value: 1, colour: "red" }] }, /colour`.*`color`/],
    [{ markers: [{ value: 1, label: <b>Goal</b> }] }, /`markers\[\].label`.*string/],
    [{ nice: true }, /`nice`.*lone axis/],
  ])("the name in %o", warnsOnce);

  test.each<Case>([
    [{ ticks: 3 }, /`ticks`.*`tickCount`/],
    [{ ticks: [1, 2] }, /`ticks`.*`values`/],
    [{ domain: [0, 10] }, /`domain`.*on the scale/],
    [{ grid: "false" }, /`grid` takes true or false/],
    [{ labelPadding: "4px" }, /`labelPadding` is "4px"/],
    [{ labelColor: { condition: { test: "true", value: "red" }, value: "blue" } }, /list of rules/],
    [{ labelAngle: { expr: "45" } }, /`labelAngle`.*\{ signal \}/],
    [{ tickColor: { value: { gradient: "linear", stops: [] } } }, /`gradient`.*url/],
  ])("the value in %o", warnsOnce);

  test.each<Case>([
    [{ axis: { gridColour: "red" } }, /`theme.axis.gridColour`.*`gridColor`/],
    [{ axisx: { grid: true } }, /`theme.axisx`.*`axisX`/],
    [{ gridColor: "red" }, /\{ axis: \{ gridColor \} \}/],
    [{ axisLeft: { ticks: 4 } }, /`theme.axisLeft.ticks`/],
    [{ style: { "guide-label": { color: "red" } } }, /guide-label.color`.*`fill`/],
  ])("the theme %j", (theme, message) => warnsOnce({ theme }, message));

  test.each<Case>([
    [{ labels: { fill: "red" } }, /`encode.labels.fill`.*\{ update: \{ fill \} \}/],
    [{ label: { update: {} } }, /`encode.label`.*`labels`/],
    [{ labels: { updte: {} } }, /`update`/],
    [{ labels: { update: { fontsize: 9 } } }, /`fontSize`/],
    [{ labels: { hover: { textAnchor: "end" } } }, /`align`/],
    [{ grid: { update: { fill: "red" } } }, /`stroke` for lines/],
    [{ labels: { update: () => ({ fill: "red" }) } }, /`encode.labels.update` is not an object/],
  ])("the encoding %o", (encode, message) => warnsOnce({ encode }, message));

  test.each<Case>([
    [{ scale: year, format: "MMM yyyy" }, /"MMM yyyy".*"%b %Y"/],
    [{ scale: year, format: "DD/MM HH:mm" }, /"%d\/%m %H:%M"/],
    [{ scale: year, format: ".0%" }, /no % directive/],
    [{ scale: year, format: { hour: "%H" } }, /`format.hour`.*`hours`/],
    [{ scale: year, format: { month: "short" } }, /`format.month`.*Intl.DateTimeFormat/],
    [{ scale: year, format: new Intl.DateTimeFormat("en") }, /viewer's zone.*`timeZone`/],
    [{ scale: scaleLinear([0, 2.4e9], [0, 400]), format: "$~s" }, /\$2.5G.*formatMoney/],
    [{ scale: scaleLinear([0, 0.8], [0, 400]), format: "$.2s" }, /\$800m.*formatMoney/],
    [{ format: "0.00" }, /"0.00".*".2f"/],
    [{ format: (value: number) => <b>{value}</b> }, /JSX.*`renderLabel`/],
  ])("the format of case %#", warnsOnce);

  test.each<Case>([
    [{ scale: scaleUtc(["2024-01-01", "2024-12-31"] as never, [0, 400]) }, /new Date/],
    [{ scale: year, values: [2024] }, /epoch milliseconds/],
    ...[2024, 1709510400, "202403", "45355"].map((value): Case => [
      { scale: year, markers: [{ value }] },
      /`markers`.*1970s.*Unix seconds/,
    ]),
    [{ scale: utc("1950-01-01", "2030-01-01"), markers: [{ value: 2024 }] }, /1970s/],
    [{ scale: year, markers: [{ value: 1709510400e6 }] }, /microseconds/],
    [{ scale: scaleLinear([0, 5000], [0, 400]), values: ["2.500"] }, /`values`.*thousands/],
    [{ scale: scaleBand(["2024-03"], [0, 400]), values: [new Date(0)] }, /categories are text/],
    [{ scale: year, locale: "he-u-ca-hebrew" }, /Gregorian.*Intl.DateTimeFormat/],
    [{ scale: scaleLinear().domain([0, 10]) }, /range was never set/],
    [{ scale: scaleBand().domain(["a", "b"]) }, /range was never set/],
    [{ scale: scaleOrdinal().domain(["a", "b"]) }, /range was never set/],
    [{ scale: scaleLinear([0, 1], ["white", "red"]) }, /colours.*scaleRamp/],
    [{ scale: scaleSequential([0, 1], ["white", "red"]) }, /colours/],
    [{ scale: scaleOrdinal(["a"], ["red"]) }, /colours/],
  ])("the scale of case %#", warnsOnce);
});

describe("what is right stays silent", () => {
  test("every theme of vega-themes", async () => {
    const configs = Object.values(themes).filter((theme) => typeof theme === "object");
    expect(configs.length).toBeGreaterThan(10);
    expect(await warningsOf(...configs.map((theme) => ({ theme })))).toEqual([]);
  });

  test("every prop in Vega's schema", async () => {
    const schema = JSON.parse(readFileSync("node_modules/vega/build/vega-schema.json", "utf8"));
    const names = Object.keys(schema.definitions.axis.properties).filter(
      (name) => !["scale", "orient", "gridScale", "encode"].includes(name),
    );
    expect(names.length).toBeGreaterThan(70);
    const axes = names.map((name) => ({ [name]: { signal: "null" } }));
    expect(await warningsOf(...axes)).toEqual([]);
  });

  test("sound props, and states of the data", async () => {
    const local = new Intl.DateTimeFormat("en");
    const warnings = await warningsOf(
      { grid: 1, ticks: [{ test: "true", value: true }], labelPadding: "4", numTicks: undefined },
      { signals: { expr: 1 }, labelFontSize: "12px", format: "$0.2f" },
      { format: (value: number) => [value, new Date(0)] },
      { theme: { axis: { labelExpr: "datum.label" }, style: { cell: { cornerRadius: 2 } } } },
      { theme: { axisX: { gridDash: { condition: { test: "true", value: [] }, value: [2] } } } },
      { scale: year, format: { year: "%y", quarter: "Q%q" }, values: [Date.UTC(2024, 5)] },
      { scale: year, format: local, theme: { timeZone: "UTC" } },
      { scale: year, format: new Intl.DateTimeFormat("en", { timeZone: "UTC" }) },
      { scale: scaleTime(year.domain(), [0, 400]), format: local },
      { scale: scaleLinear([NaN, NaN], [0, 400]) },
      { scale: scaleLinear([0, 1], [0, 0]) },
      { scale: scaleBand([], [0, 400]) },
    );
    expect(warnings).toEqual([]);
  });
});

test("a format that was not called warns", () =>
  warnsOnce({ format: () => String }, /returned a function/));
