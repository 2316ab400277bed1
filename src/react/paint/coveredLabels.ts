"use client";
import { useRef, useState, type RefObject } from "react";
import type { AxisLayout } from "../../axis/layout.js";
import type { AxisText } from "../../axis/marks/mark.js";
import { sameEntries } from "../../base/objects.js";
import { useBrowserEffect } from "../useBrowserEffect.js";
import { translate } from "./marks.js";

// A pointer's badge lies on an axis, and the labels under it must hide. The pointer is not that
// axis's parent, and to tell the frame would render the user's marks at every move of the mouse.
// So a badge writes what it covers into a store of the frame's <svg>, and the axis subscribes.

/** What some badges change on their axis. */
export interface Covered {
  /** The indices of what to hide, among the axis's labels and among the badges of its markers. */
  labels: number[];
  badges: number[];
  /**
   * Labels that take over what a hidden one said. If "Jan 2024" is hidden, "Feb" is hidden too, and
   * "Feb 2024" is drawn in its place.
   */
  rewritten: AxisText[];
}

interface Cover {
  /** Tells which axis it is for, as `placeOf` writes it. */
  place: string;
  /** All that it does, as text to compare. */
  content: string;
  apply(layout: AxisLayout): AxisLayout;
}

interface Store {
  /** The covers, each by the component that wrote it. */
  covers: Map<object, Cover>;
  listeners: Set<() => void>;
}

type ElementRef = RefObject<SVGElement | null>;

const stores = /* @__PURE__ */ new WeakMap<object, Store>();

function storeOf({ current }: ElementRef): Store | undefined {
  const svg = current?.ownerSVGElement;
  if (svg && !stores.has(svg)) stores.set(svg, { covers: new Map(), listeners: new Set() });
  return svg ? stores.get(svg) : undefined;
}

/** An axis may paint a copy of its frame's layout, so it is known by where it stands. */
const placeOf = ({ orient, x, y }: AxisLayout): string => orient + translate(x, y);

/** The covers of the axis whose root is `root`. They arrive before the browser paints. */
export function useCovers(root: ElementRef, layout: AxisLayout): Cover[] {
  const [covers, setCovers] = useState<Cover[]>([]);
  const latest = useRef(covers);
  const place = placeOf(layout);
  useBrowserEffect(() => {
    const store = storeOf(root);
    if (!store) return undefined;
    const read = (): void => {
      const own = [...store.covers.values()].filter((cover) => cover.place === place);
      if (!sameEntries(own, latest.current)) setCovers((latest.current = own));
    };
    read();
    store.listeners.add(read);
    return () => void store.listeners.delete(read);
  }, [root, place]);
  return covers;
}

/**
 * The index of the label that has the focus on this axis, or -1. Hiding it would lose the focus.
 */
function focusedLabel(element: SVGElement, { orient, x, y }: AxisLayout): number {
  const axis = element.ownerSVGElement?.querySelector(`[data-axis="${orient}"]:focus-within`);
  if (!axis?.getAttribute("transform")?.endsWith(translate(x, y))) return -1;
  const labels = [...axis.querySelectorAll('[data-part="labels"] > *')];
  return labels.findIndex((label) => label.matches(":focus-within"));
}

/**
 * Tells a text from those of another axis in the same place, and follows it through a transition.
 */
const idOf = ({ key, lines }: AxisText): string => `${key} ${lines}`;

function coverOf(element: SVGElement, layout: AxisLayout, covered: Covered): Cover | undefined {
  if (!covered.labels.length && !covered.badges.length) return undefined;
  const focused = focusedLabel(element, layout);
  const labels = covered.labels.filter((i) => i !== focused).map((i) => idOf(layout.labels[i]));
  const badges = covered.badges.flatMap((i) => layout.badges?.[i] ?? []).map(idOf);
  const passing = !!element.closest("[data-controlled=false]");
  const standIns = covered.rewritten.length ? [{ labels: covered.rewritten, passing }] : [];
  const hide = <Text extends AxisText>(texts: Text[], ids: string[]): Text[] =>
    texts.map((text) => (ids.includes(idOf(text)) ? { ...text, covered: true } : text));
  const place = placeOf(layout);
  return {
    place,
    content: JSON.stringify([place, labels, badges, standIns]),
    apply: (shown) => ({
      ...shown,
      labels: hide(shown.labels, labels),
      badges: shown.badges && hide(shown.badges, badges),
      standIns: [...(shown.standIns ?? []), ...standIns],
    }),
  };
}

function write(store: Store | undefined, writer: object, cover?: Cover): void {
  if (!store || store.covers.get(writer)?.content === cover?.content) return;
  if (cover) store.covers.set(writer, cover);
  else store.covers.delete(writer);
  store.listeners.forEach((listener) => listener());
}

/** Has the axis of `layout` hide what some badges cover. `ref` is the element that draws them. */
export function useCover(ref: ElementRef, layout: AxisLayout | undefined, covered: Covered): void {
  const store = useRef<Store>(undefined);
  useBrowserEffect(() => {
    const element = ref.current;
    store.current = storeOf(ref) ?? store.current;
    write(store.current, store, element && layout ? coverOf(element, layout, covered) : undefined);
  });
  useBrowserEffect(() => () => write(store.current, store), []);
}
