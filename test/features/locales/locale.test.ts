// @vitest-environment node
import { scaleBand, scaleLinear } from "d3-scale";
import { expect, test, vi } from "vitest";
import { fitted, plain, texts, utc, values } from "../../support/axes.js";

const number = (value: number, props: object) =>
  texts(plain(scaleLinear([0, value], [0, 400]), { values: [value], ...props }))[0];
const date = (format: string, props: object) =>
  texts(
    plain(utc("2024-03-05", "2024-03-06"), { values: ["2024-03-05T15:04Z"], format, ...props }),
  )[0];

test.each([
  ["de-DE", "1.234.567,5"],
  ["en-IN", "12,34,567.5"],
  ["ar-EG", "١٬٢٣٤٬٥٦٧٫٥"],
  ["zz", "1,234,567.5"],
])("%s governs grouping, the decimal mark and digits", (locale, text) =>
  expect(number(1234567.5, { locale, format: ",.1f" })).toBe(text),
);

test("default labels follow the locale", () => {
  expect(texts(fitted(scaleLinear([0, 2000], [0, 400]), { locale: "de-DE" }))).toContain("1.000");
});

test("specifiers use the locale's names, patterns and digits", () => {
  expect(date("%A %-d %B, %x", { locale: "de-DE" })).toBe("Dienstag 5 März, 05.03.2024");
  expect(date("%Y", { locale: "ar-EG" })).toBe("٢٠٢٤");
});

test.each([false, true])("weeks start on the locale's first day (fit: %s)", (fit) => {
  const firstDays = (locale: string, tickCount?: "week") =>
    new Set(
      values(
        plain(utc("2024-01-01", "2024-02-05", 400), { fit, locale, tickCount: tickCount ?? 5 })
          .ticks,
      ).map((day) => (day as Date).getUTCDay()),
    );
  expect(
    ["de-DE", "en-US", "ar-EG", "en-US-u-fw-wed"].map((locale) => [
      ...firstDays(locale, "week"),
      ...firstDays(locale),
    ]),
  ).toEqual([
    [1, 1],
    [0, 0],
    [6, 6],
    [3, 3],
  ]);
});

test("German has a 24-hour clock, and the date where the day changes", () => {
  const hours = utc("2024-03-05", "2024-03-07", 300);
  expect(texts(fitted(hours, { locale: "de-DE" }))).toEqual([
    "00:00|5. März 2024",
    "12:00",
    "00:00|6. März",
    "12:00",
    "00:00|7. März",
  ]);
  expect(texts(plain(hours, { locale: "de-DE" }))).toContain("18:00");
});

test("d3's definitions work too", () => {
  const names = (prefix: string, count: number) =>
    Array.from({ length: count }, (_, i) => prefix + i);
  const time = {
    dateTime: "%x %X",
    date: "%d/%m/%Y",
    time: "%H:%M:%S",
    periods: ["am", "pm"],
    days: names("D", 7),
    shortDays: names("d", 7),
    months: names("M", 12),
    shortMonths: names("m", 12),
  };
  expect(
    number(1500, {
      locale: { decimal: ",", thousands: " ", grouping: [3], currency: ["", " €"] },
      format: "$,.2f",
    }),
  ).toBe("1 500,00 €");
  expect(date("%a %B %c", { locale: { time } })).toBe("d2 M2 05/03/2024 15:04:00");
  expect(
    texts(
      fitted(utc("2024-03-05", "2024-03-06", 200), { locale: { time } as never, tickCount: 2 }),
    ).slice(0, 2),
  ).toEqual(["00:00|5 m2 2024", "12:00"]);
});

test("format takes an Intl formatter of numbers", () => {
  const format = new Intl.NumberFormat("en-US", {
    style: "currency",
    currency: "USD",
    notation: "compact",
  });
  expect(number(2500, { format })).toBe("$2.5K");
});

test("the description can be translated", () => {
  const { description } = plain(scaleLinear([0, 2000], [0, 400]), {
    locale: "de-DE",
    title: "Preis",
    description: ({ title, values: [from, to] }) => `${title}, von ${from} bis ${to}`,
  });
  expect(description).toBe("Preis, von 0 bis 2.000");
});

test("a month takes the form that goes with a day", () => {
  expect(["%-d %B", "%B"].map((format) => date(format, { locale: "pl" }))).toEqual([
    "5 marca",
    "marzec",
  ]);
  expect(date("%B%-d日", { locale: "ja" })).toBe("3月5日");
});

test("numeric categories take the decimal mark, and no grouping", () => {
  expect(texts(plain(scaleBand([0.5, 2024], [0, 200]), { locale: "de-DE" }))).toEqual([
    "0,5",
    "2024",
  ]);
});

test.each(["tr-TR", "de", "fr", "es", "eu", "pl", "ar-EG", "fa", "en-IN"])(
  "%s has percentages and thousands as Intl writes them",
  (locale) => {
    for (const value of [0.5, 50, 500])
      expect(number(value, { locale, format: ",.0%" })).toBe(
        value.toLocaleString(locale, { style: "percent" }),
      );
    for (const value of [500, 5000, 9999.75, 50_000, 5_000_000])
      expect(number(value, { locale, format: ",.0f" })).toBe(
        Math.round(value).toLocaleString(locale),
      );
  },
);

test("a sign goes before a percent sign that leads, and default labels group as Intl does", () => {
  expect(number(-0.5, { locale: "tr-TR", format: ".0%" })).toBe("−%50");
  const labels = texts(fitted(scaleLinear([0, 10_000], [0, 400]), { locale: "es", tickCount: 2 }));
  expect(labels).toEqual(["0", "5000", "10.000"]);
});

test.each([false, true])("years before 1 have a sign (fit: %s)", (fit) => {
  const years = utc("-000200-01-01", "0200-01-01");
  const labels = texts(plain(years, { locale: "en-US", tickCount: 4, fit }));
  expect(labels).toEqual(["-200", "-100", "0", "100", "200"]);
});

test("the first day of the week can be set alone", () => {
  const weeks = plain(utc("2024-01-02", "2024-01-20"), {
    locale: { firstDay: 1 },
    tickCount: "week",
  });
  expect(texts(weeks)).toEqual(["Jan 08", "Jan 15"]);
});

test("a tag that Intl does not know warns once, with the tag and the fix", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (const locale of ["qaa", "qaa", "de"]) number(1, { locale });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"qaa".*definitions/)]]);
  warn.mockRestore();
});

test("a specifier that pads beyond any label is refused by name", () => {
  expect(() => number(1, { format: "0100000000d" })).toThrow(
    /`format` is "0100000000d".*characters/,
  );
});

test("a specifier that d3 cannot read is quoted as it was given", () => {
  expect(() => number(1, { format: "#,##0", fit: true })).toThrow('`format` is "#,##0".');
});

test.each([
  ["is-IS", 0],
  ["en-US-u-rg-gbzzzz", 1],
  ["en-GB-u-rg-uszzzz", 0],
  ["en-US-u-ca-iso8601", 1],
  ["en-US-u-ca-iso8601-rg-egzzzz", 6],
  ["en-US-u-fw-tue-rg-gbzzzz", 2],
])("in %s a week starts on day %d", (locale, day) => {
  const { ticks } = fitted(utc("2024-01-01", "2024-02-05"), { locale, tickCount: "week" });
  expect((ticks[0].datum.value as Date).getUTCDay()).toBe(day);
});

test("a tag may ask for Buddhist years", () => {
  const years = utc("2022-01-01", "2024-01-01", 300);
  const labels = (locale: string) => texts(fitted(years, { locale, tickCount: "year" })).join();
  expect(labels("th-u-ca-buddhist")).toMatch(/2565.*2566.*2567/);
  expect(labels("th")).toMatch(/2022.*2023.*2024/);
  expect(date("%Y %y", { locale: "th-u-ca-buddhist" })).toBe("2567 67");
});

test.each([
  ["da-DK", "03.30", "03.36"],
  ["fi-FI", "03.30", "03.36"],
  ["id-ID", "03.30", "03.36"],
  ["fr-CA", "03 h 30", "03 h 36"],
  ["es-ES", "03:30", "03:36"],
])("in %s, ticks and badges have one clock", (locale, tick, badge) => {
  const hours = utc("2024-03-05T03:00Z", "2024-03-05T05:00Z");
  const layout = fitted(hours, { locale, markers: [{ value: "2024-03-05T03:36Z" }] });
  expect(texts(layout)).toContain(tick);
  expect(layout.description).toContain(`at ${badge}`);
});
