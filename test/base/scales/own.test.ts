import { range } from "d3-array";
import { scaleTime, scaleUtc } from "d3-scale";
import { utcMonday } from "d3-time";
import { timeFormatDefaultLocale } from "d3-time-format";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasOwnFormat, hasOwnTicks } from "../../../src/base/scales/overrides.js";
import { readScale } from "../../../src/base/scales/read.js";
import { fitted, plain, texts, utc, values } from "../../support/axes.js";

const STARTS = ["2024-03-09T20:00Z", "2023-11-05T03:17:41.123Z", "2024-01-27", "1880-10-30"];

/** A scale whose `copy` is not d3's is judged by what its methods give. */
const wrapped = (make) => (domain, pixels) =>
  Object.assign(make(domain, pixels), { copy: () => wrapped(make)(domain, pixels) });

const MAKERS = [scaleTime, scaleUtc, wrapped(scaleTime), wrapped(scaleUtc)];

describe("a time scale", () => {
  test.each(MAKERS)("of d3's own has no ticks or labels of its own (%#)", (make) => {
    const domains = STARTS.flatMap((start) =>
      range(0, 15, 0.25).map((power) => [
        new Date(start),
        new Date(+new Date(start) + 10 ** power),
      ]),
    );
    const misjudged = [...domains, ...domains.map((ends) => [...ends].reverse())].filter((ends) => {
      const scale = readScale(make(ends, [0, 400]));
      return hasOwnTicks(scale) || hasOwnFormat(scale);
    });
    expect(misjudged).toEqual([]);
  });

  test("keeps ticks and labels that were replaced, also in its copies", () => {
    const replace = (scale) => {
      const { copy } = scale;
      return Object.assign(scale, {
        ticks: () => utcMonday.range(...scale.domain()),
        tickFormat: () => (date) => `day ${date.getUTCDate()}`,
        copy: () => replace(copy()),
      });
    };
    const scale = replace(utc("2024-03-01", "2024-03-30"));
    expect(texts(fitted(scale))).toEqual(["day 4", "day 11", "day 18", "day 25"]);
    expect(values(plain(scale, { timeZone: "Asia/Tokyo" }).ticks)).toEqual(scale.ticks());
  });

  test("keeps its own ticks though its `copy` is written as d3 writes one", () => {
    const copy = (source, target) => target.domain(source.domain()).range(source.range());
    function mondays() {
      const scale = scaleUtc();
      scale.ticks = () => utcMonday.range(...scale.domain());
      scale.copy = function () {
        return copy(scale, mondays());
      };
      return scale;
    }
    const scale = copy(utc("2024-03-01", "2024-03-30"), mondays());
    expect(values(fitted(scale).ticks)).toEqual(scale.ticks());
  });

  test("is written in the language that an app has made d3's default", () => {
    const english = {
      dateTime: "%x, %X",
      date: "%-m/%-d/%Y",
      time: "%-I:%M:%S %p",
      periods: ["AM", "PM"],
      ...Object.fromEntries(
        Object.entries({ days: "%A", shortDays: "%a", months: "%B", shortMonths: "%b" }).map(
          ([list, specifier]) => {
            const dates = /days/i.test(list)
              ? range(7).map((day) => new Date(Date.UTC(2023, 0, day + 1)))
              : range(12).map((month) => new Date(Date.UTC(2023, month)));
            return [list, dates.map(scaleUtc().tickFormat(0, specifier))];
          },
        ),
      ),
    };
    const shortMonths = "jan fév mar avr mai jun jul aoû sep oct nov déc".split(" ");
    timeFormatDefaultLocale({ ...english, shortMonths, date: "%d.%m.%Y" });
    onTestFinished(() => void timeFormatDefaultLocale(english));
    const scale = utc("2024-01-01", "2024-06-01");
    expect(texts(fitted(scale))).toContain("fév");
    expect(texts(plain(scale, { format: "%b %x", tickCount: 5 }))[1]).toBe("fév 01.02.2024");
  });
});
