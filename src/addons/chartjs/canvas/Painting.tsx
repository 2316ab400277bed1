"use client";
import { cloneElement, Fragment, type ReactElement, type ReactNode } from "react";
import { useContentId } from "../../../react/paint/useContentId.js";
import {
  IDENTITY,
  type Clip,
  type Layer,
  type Matrix,
  type PartGroup,
  type Shape,
} from "./layers.js";

/** The standard axis: a group with a child for each part, keyed by the part's name. */
type Standard = ReactElement<{ children: ReactElement[] }>;

/** The method that paints each part in Chart.js. */
const PART_GROUPS: Record<string, PartGroup | undefined> = {
  minorGrid: "grid",
  grid: "grid",
  minorTicks: "grid",
  ticks: "grid",
  domain: "border",
  labels: "labels",
  groups: "labels",
  title: "title",
};

function partsIn(standard: Standard, group: PartGroup): ReactNode {
  if (group === "all") return standard;
  const parts = standard.props.children.filter(
    (part) => part && (PART_GROUPS[`${part.key}`] ?? "others") === group,
  );
  return parts.length > 0 && cloneElement(standard, undefined, parts);
}

/** Enough that a rotation is off by less than a hundredth of a pixel across any chart. */
const MATRIX_DIGITS = 7;
/** Anything smaller is zero but for floating-point error, as the cosine of a right angle is. */
const NOISE = 1e-12;

function writeTransform(matrix: Matrix): string | undefined {
  const text = `${matrix.map((n) => (Math.abs(n) < NOISE ? 0 : +n.toPrecision(MATRIX_DIGITS)))}`;
  return text === `${IDENTITY}` ? undefined : `matrix(${text})`;
}

function shapeElement({ tag: Tag, attributes, text }: Shape, more: object): ReactElement {
  return (
    <Tag data-part="drawing" {...attributes} {...more}>
      {text}
    </Tag>
  );
}

interface GradientShapeProps {
  shape: Shape;
  gradient: NonNullable<Shape["gradient"]>;
  placing: object;
}

function GradientShape({ shape, gradient, placing }: GradientShapeProps): ReactElement {
  const { tag: Tag, attributes, stops } = gradient.of;
  const id = useContentId("drawing", gradient.of);
  return (
    <>
      <Tag id={id} gradientUnits="userSpaceOnUse" {...attributes}>
        {stops.map(({ offset, color }, i) => (
          <stop key={i} offset={offset} stopColor={color} />
        ))}
      </Tag>
      {shapeElement(shape, { ...placing, [gradient.attribute]: `url(#${id})` })}
    </>
  );
}

/** The whole `<svg>`, wherever in it the plot starts. */
const WHOLE_DRAWING = { x: "-100%", y: "-100%", width: "300%", height: "300%" };

function Clipped({ clip, children }: { clip: Clip; children: ReactNode }): ReactElement {
  const id = useContentId("drawing", clip);
  if (clip.erasedWithin) {
    // No clip path can leave out just what two paths have in common, but a mask can.
    const erased = clip.erasedWithin.reduce(
      (inner, outer) => <Clipped clip={outer}>{inner}</Clipped>,
      <path d={clip.d} fill="#000" />,
    );
    return (
      <>
        <mask id={id} maskUnits="userSpaceOnUse" {...WHOLE_DRAWING}>
          <rect {...WHOLE_DRAWING} fill="#fff" />
          {erased}
        </mask>
        <g mask={`url(#${id})`}>{children}</g>
      </>
    );
  }
  return (
    <>
      <clipPath id={id}>
        <path d={clip.d} clipRule={clip.rule} />
      </clipPath>
      <g clipPath={`url(#${id})`}>{children}</g>
    </>
  );
}

function layerElement(layer: Layer, standard: Standard): ReactNode {
  const placing = {
    transform: writeTransform(layer.transform),
    opacity: layer.opacity < 1 ? layer.opacity : undefined,
  };
  if ("parts" in layer) {
    const parts = partsIn(standard, layer.parts);
    const isPlaced = placing.transform ?? placing.opacity !== undefined;
    return parts && isPlaced ? <g {...placing}>{parts}</g> : parts;
  }
  const { shape } = layer;
  if (!shape.gradient) return shapeElement(shape, placing);
  return <GradientShape shape={shape} gradient={shape.gradient} placing={placing} />;
}

/** Groups neighbouring layers that share a clip at `depth`. A layer with no clip there is alone. */
function runsOf(layers: Layer[], depth: number): Layer[][] {
  const runs: Layer[][] = [];
  for (const layer of layers) {
    const [run, clip] = [runs.at(-1), layer.clips[depth]];
    if (run && clip && run[0].clips[depth] === clip) run.push(layer);
    else runs.push([layer]);
  }
  return runs;
}

function runElement(run: Layer[], depth: number, standard: Standard): ReactNode {
  const [{ clips, filter }] = run;
  if (clips[depth])
    return <Clipped clip={clips[depth]}>{layerElements(run, depth + 1, standard)}</Clipped>;
  const element = layerElement(run[0], standard);
  // A canvas's shadow does not rotate with its shape, so the filter goes outside the transform.
  return element && filter ? <g filter={filter}>{element}</g> : element;
}

/**
 * Keys count each kind of layer apart, so that a focused label is not remounted when the number of
 * shapes before it changes.
 */
function layerElements(layers: Layer[], depth: number, standard: Standard): ReactNode {
  const counts: Record<string, number> = {};
  return runsOf(layers, depth).map((run) => {
    const kind = run.find((layer) => "parts" in layer)?.parts ?? "shape";
    counts[kind] = (counts[kind] ?? 0) + 1;
    return <Fragment key={kind + counts[kind]}>{runElement(run, depth, standard)}</Fragment>;
  });
}

/** What a class has painted on its context, as SVG. */
export function Painting({ layers, standard }: { layers: Layer[]; standard: unknown }): ReactNode {
  return layerElements(layers, 0, standard as Standard);
}
