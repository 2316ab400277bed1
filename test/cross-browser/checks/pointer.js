import assert from "node:assert/strict";
import { call } from "../site.js";

const CRIMSON = "rgb(220, 20, 60)";
const ELSEWHERE = [700, 20];
const LABELS = '[data-axis="bottom"] [data-part="labels"] text';
const GRID_LINES = '[data-part="grid"] path';

const centre = ({ left, top, right, bottom }) => [
  Math.floor((left + right) / 2),
  Math.floor((top + bottom) / 2),
];

/** The places, among the elements that match, of those painted in the hover colour. */
const highlighted = async (page, selector, paint) =>
  (await call(page, "stylesOf", selector, paint)).flatMap((colour, i) =>
    colour === CRIMSON ? i : [],
  );

async function moveTo(page, point) {
  await page.mouse.move(...point);
  return call(page, "takeEvents");
}

async function start(page) {
  await page.mouse.move(...ELSEWHERE);
  await call(page, "show", "interactive");
}

export async function hoverLabels(page) {
  await start(page);
  const [tuesday, friday] = [
    centre(await call(page, "boxOf", LABELS, "Tuesday")),
    centre(await call(page, "boxOf", LABELS, "Friday")),
  ];
  assert.deepEqual(await moveTo(page, tuesday), ["hover labels Tuesday"]);
  assert.deepEqual(await highlighted(page, LABELS, "fill"), [1]);
  assert.deepEqual(await moveTo(page, friday), ["leave", "hover labels Friday"]);
  assert.deepEqual(await highlighted(page, LABELS, "fill"), [4]);
  await page.mouse.click(...friday);
  assert.deepEqual(await call(page, "takeEvents"), ["click labels Friday"]);
  assert.deepEqual(await moveTo(page, ELSEWHERE), ["leave"]);
  assert.deepEqual(await highlighted(page, LABELS, "fill"), []);
}

export async function hoverGridLine(page) {
  await start(page);
  const [, y] = centre(await call(page, "boxOf", '[data-axis="left"] text', "60"));
  // Nobody can hold a pointer on one pixel, so a near miss must count.
  for (const miss of [0, -3, 3]) {
    assert.deepEqual(
      await moveTo(page, [300, y + miss]),
      ["hover grid 60"],
      `The line was not hit from ${miss} px away.`,
    );
    assert.equal((await highlighted(page, GRID_LINES, "stroke")).length, 1);
    assert.deepEqual(await moveTo(page, [300, y + 20]), ["leave"]);
    assert.deepEqual(await highlighted(page, GRID_LINES, "stroke"), []);
  }
}
