import assert from "node:assert/strict";
import { AXES, band, casesOf } from "../legibility/cases.js";
import { faultLines, shortfalls } from "../legibility/score.js";
import { call } from "../site.js";

/** How far a text may move, in pixels, when the page's direction changes. */
const DRIFT = 1;

const RIGHT_TO_LEFT_AXES = {
  hebrew: band(["ירושלים", "תל אביב-יפו", "חיפה", "ראשון לציון", "פתח תקווה", "באר שבע"]),
  arabic: band([
    "المملكة العربية السعودية",
    "الإمارات العربية المتحدة",
    "جمهورية مصر العربية",
    "المغرب",
    "تونس",
  ]),
  survey: AXES.survey,
  losses: AXES.losses,
};

async function judgeAll(page, axes) {
  const results = [];
  for (const testCase of casesOf(axes))
    results.push({ ...testCase, ...(await call(page, "judgeFrame", testCase)) });
  return results;
}

const assertNone = (lines) => assert.ok(!lines.length, lines.join("\n"));

export async function legibility(page) {
  assertNone(shortfalls(await judgeAll(page, AXES)));
}

export async function rightToLeft(page) {
  const usual = await judgeAll(page, RIGHT_TO_LEFT_AXES);
  await call(page, "setDirection", "rtl");
  const mirrored = await judgeAll(page, RIGHT_TO_LEFT_AXES);
  assertNone(faultLines(mirrored));
  const coordinates = ({ texts }) => texts.flatMap(({ ink }) => ink.flat(2));
  mirrored.forEach((result, i) => {
    const [now, before] = [result, usual[i]].map(coordinates);
    assert.ok(
      now.length === before.length && now.every((value, j) => Math.abs(value - before[j]) <= DRIFT),
      `${result.name} has moved.`,
    );
  });
}
