// Axes that people really bring, each tried along the bottom and on the left, at sizes from a phone to a desktop.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../bundle.js";

const SIZES = [
  [240, 180],
  [375, 260],
  [640, 360],
  [1200, 420],
];

/** The first `count` distinct, non-numeric values of a field in a vega-datasets table. */
function column(file, field, count) {
  const rows = JSON.parse(
    readFileSync(join(root, "node_modules/vega-datasets/data", file), "utf8"),
  );
  const values = [...new Set(rows.map((row) => String(row[field]).trim()))];
  return values.filter((value) => /\p{L}/u.test(value) && value !== "null").slice(0, count);
}

export const band = (domain) => ({ type: "band", domain });
const linear = (domain, format) => ({ type: "linear", domain, format });
const log = (domain) => ({ type: "log", domain });
const utc = (from, to, format) => ({
  type: "utc",
  domain: [Date.parse(from), Date.parse(to)],
  format,
});

export const AXES = {
  weekdays: band(["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]),
  barleySites: band(column("barley.json", "site", 6)),
  genres: band(column("movies.json", "Major Genre", 12)),
  countries: band(column("gapminder.json", "country", 25)),
  cars: band(column("cars.json", "Name", 60)),
  films: band(column("movies.json", "Title", 8)),
  jobs: band(column("jobs.json", "job", 200)),
  survey: band([
    "Strongly disagree with the statement",
    "Somewhat disagree with the statement",
    "Neither agree nor disagree",
    "Somewhat agree with the statement",
    "Strongly agree with the statement",
  ]),
  japanese: band([
    "北海道札幌市中央区",
    "東京都千代田区",
    "神奈川県横浜市西区",
    "大阪府大阪市北区",
    "福岡県福岡市博多区",
    "沖縄県那覇市",
  ]),
  percent: linear([0, 100]),
  billions: linear([0, 7_900_000_000]),
  losses: linear([-2_500_000, 400_000]),
  narrow: linear([1000.0001, 1000.0009]),
  tiny: linear([0, 0.0000004]),
  counts: linear([0, 2], "integer"),
  decades: log([1, 1e9]),
  withinDecade: log([32.1, 59.6]),
  seconds: utc("2024-03-05T10:55:01Z", "2024-03-05T10:55:59Z"),
  week: utc("2024-02-26", "2024-03-04"),
  year: utc("2023-06-15", "2024-09-20"),
  years: utc("2020-01-01", "2022-01-01", "year"),
  century: utc("1911-01-01", "2024-01-01"),
};

export const casesOf = (axes) =>
  Object.entries(axes).flatMap(([name, scale]) =>
    ["bottom", "left"].flatMap((orient) =>
      SIZES.map(([width, height]) => ({
        name: `${name}/${orient}/${width}`,
        scale,
        orient,
        width,
        height,
      })),
    ),
  );
