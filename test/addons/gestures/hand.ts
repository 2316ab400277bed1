// The browser's own mouse and touches, at points of the first frame's plot.
import { render } from "@testing-library/react";
import type { ReactNode } from "react";
import { expect, vi } from "vitest";
import { cdp } from "vitest/browser";

type Point = number[];

export const devtools = cdp() as unknown as {
  send(method: string, parameters: object): Promise<unknown>;
};
export const MODIFIERS = { ctrl: 2, shift: 8 };
export const LEFT = { button: "left", clickCount: 1 };

export const find = (selector: string) => document.querySelector<SVGGraphicsElement>(selector)!;
export const shown = () => JSON.parse(find("output").textContent);
export const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number, 0));

export async function frames() {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

/** Real events reach React as they do in an app, outside `act`. */
export function show(element: ReactNode) {
  render(element);
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  scrollTo(0, 0);
  return frames();
}

/** A point of the plot in the browser's window, which shows the tests in a scaled frame. */
export function onScreen([x, y]: Point) {
  const outer = window.frameElement!.getBoundingClientRect();
  const inner = new DOMPoint(x, y).matrixTransform(find("svg > g").getScreenCTM()!);
  const ratio = outer.width / innerWidth;
  return { x: outer.left + inner.x * ratio, y: outer.top + inner.y * ratio };
}

export async function mouse(type: string, point: Point, more = {}) {
  await devtools.send("Input.dispatchMouseEvent", { type, ...onScreen(point), ...more });
  await frames();
}

/** Presses and moves, and gives a function that releases. */
export async function hold(from: Point, to: Point, more = {}) {
  await mouse("mousePressed", from, { ...LEFT, ...more });
  await mouse("mouseMoved", to, { ...LEFT, ...more, buttons: 1 });
  return () => mouse("mouseReleased", to, { ...LEFT, ...more });
}

export const drag = async (from: Point, to: Point, more = {}) => (await hold(from, to, more))();

/** Each finger is `[x, y, toX, toY]`. They rest for so many seconds first. The events bring their own times, so that a slow machine changes nothing. */
export async function restAndSwipe(rest: number, ...fingers: number[][]) {
  const start = Date.now() / 1000 - rest - 0.5;
  const paths = fingers.map((finger) => [finger.slice(0, 2), finger.slice(2)].map(onScreen));
  const pointsAt = (share: number) =>
    paths.map(([from, to], id) => ({
      id,
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    }));
  const touch = (type: string, seconds: number, touchPoints: object[]) =>
    devtools.send("Input.dispatchTouchEvent", { type, timestamp: start + seconds, touchPoints });
  await touch("touchStart", 0, pointsAt(0));
  for (const share of [0.25, 0.5, 0.75, 1])
    await touch("touchMove", rest + share / 10, pointsAt(share));
  // A finger that stops before it lifts starts no fling.
  await touch("touchEnd", rest + 0.4, []).then(frames);
}

export const swipe = (...fingers: number[][]) => restAndSwipe(0, ...fingers);
