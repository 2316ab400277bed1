"use client";
import { useRef, type ReactElement, type ReactNode } from "react";
import type { AxisText } from "../../axis/marks/mark.js";
import { FrameContext, type Frame } from "../../react/frame/context.js";
import { usePaintedLayout } from "../../react/paint/AxisView.js";
import { translate, UPRIGHT_TEXT } from "../../react/paint/marks.js";
import { contentId } from "../../react/paint/useContentId.js";
import { useBrowserEffect } from "../../react/useBrowserEffect.js";
import { sharedBy } from "./sharedStyle.js";

// SVG paints in the order of its markup, so marks that are written after an axis would strike its
// captions. The captions stay in their axis, where programs look for them, and the frame repeats
// them after the marks with a `<use>`. That adds no text to the document, and works on a server.

/** The axis and its frame each work out this id, so neither has to tell the other. */
const idOf = (frame: Frame, captions: AxisText[]): string =>
  contentId(
    "captions",
    frame.id,
    captions.map(({ x, y, lines, style }) => [x, y, lines, style]),
  );

/** The captions of one axis. In a frame they are a group, which the frame can refer to. */
export function CaptionGroup({
  captions,
  children,
}: {
  captions: AxisText[];
  children: ReactNode;
}): ReactNode {
  const frame = FrameContext.useValue();
  return frame ? <g id={idOf(frame, captions)}>{children}</g> : children;
}

/** What a `<use>` takes from its own place in the document, and not from that of its original. */
const INHERITED = [
  "color",
  "fill",
  "font",
  "letterSpacing",
  "textTransform",
  "visibility",
] as const;
const MATRIX = ["a", "b", "c", "d", "e", "f"] as const;
const EPSILON = 0.01;

/** Whether the copy would cover the original exactly, which lies inside the `groups`. */
function isFaithful(copy: SVGUseElement, original: SVGGElement, groups: Element[]): boolean {
  const [from, to] = [original.getCTM(), copy.getCTM()];
  const [own, copied] = [getComputedStyle(original), getComputedStyle(copy)];
  const isPlain = ({ opacity, display }: CSSStyleDeclaration): boolean =>
    opacity === "1" && display !== "none";
  return (
    MATRIX.every((entry) => Math.abs(Number(from?.[entry]) - Number(to?.[entry])) < EPSILON) &&
    INHERITED.every((name) => own[name] === copied[name]) &&
    groups.every((group) => isPlain(getComputedStyle(group)))
  );
}

/**
 * Hides a copy for as long as its axis is moved, faded, hidden or restyled by a group around it.
 * That can happen with no render of the frame, so the groups are watched.
 */
function hideWhileUnfaithful(copy: SVGUseElement, id: string): (() => void) | undefined {
  // jsdom paints nothing, so there is nothing to compare.
  if (!copy.getCTM) return undefined;
  const holder = copy.parentElement as Element;
  const plot = holder.parentElement as Element;
  const original = plot.querySelector<SVGGElement>(`#${id}`);
  const groups: Element[] = [];
  for (let group: Element | null = original; group && group !== plot; group = group.parentElement)
    groups.push(group);

  function update(): void {
    if (original && isFaithful(copy, original, groups)) holder.removeAttribute("opacity");
    else holder.setAttribute("opacity", "0");
  }
  update();
  const observer = new MutationObserver(update);
  for (const group of groups) observer.observe(group, { attributes: true });
  return () => observer.disconnect();
}

function Copy({ frame, axis }: { frame: Frame; axis: Frame["axes"][number] }): ReactElement {
  const layout = usePaintedLayout(axis.layout, axis.props, frame.environment);
  const id = idOf(frame, layout.captions ?? []);
  const ref = useRef<SVGUseElement>(null);
  // Chromium's search of a page would find the copy too. Set by a script, this passes any CSP.
  useBrowserEffect(() => {
    if (globalThis.CSS?.supports?.("interactivity: inert"))
      ref.current?.style.setProperty("interactivity", "inert");
  }, []);
  useBrowserEffect(() => hideWhileUnfaithful(ref.current as SVGUseElement, id));
  return (
    <g aria-hidden pointerEvents="none" {...UPRIGHT_TEXT}>
      <use
        ref={ref}
        href={`#${id}`}
        transform={translate(layout.x, layout.y)}
        {...sharedBy(layout).style}
      />
    </g>
  );
}

/** Repeats the captions of a frame's axes. An axis with `zindex={0}` stays wholly where it is. */
export function RaisedCaptions({ frame }: { frame: Frame }): ReactNode {
  return frame.axes.map(
    (axis, i) =>
      !!axis.layout.captions?.length &&
      axis.props.zindex !== 0 && <Copy key={i} frame={frame} axis={axis} />,
  );
}
