import { Axis, AxisFrame, minimalTheme, usePlot, type Plot } from "axiskit";
import { scaleLinear } from "d3-scale";
import { useLayoutEffect, useState } from "react";
import json from "vega-datasets/data/flights-200k.json?raw";

const flights: { distance: number; delay: number }[] = JSON.parse(json);
const x = scaleLinear().domain([0, 3000]);
const y = scaleLinear().domain([-60, 240]);
const scales = { x, y };

/** Draws on a canvas that lies over the frame. Safari misplaces one in a `<foreignObject>`. */
function drawPoints(
  canvas: HTMLCanvasElement,
  { scales: { x, y }, width, height, margin }: Plot<typeof scales>,
) {
  canvas.style.translate = `${margin.left}px ${margin.top}px`;
  canvas.style.width = `${width}px`;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d")!;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.fillStyle = "rgb(59 130 214 / 0.15)";
  for (const { distance, delay } of flights)
    context.fillRect(x(distance) - 0.75, y(delay) - 0.75, 1.5, 1.5);
}

function Points({ canvas }: { canvas: HTMLCanvasElement }) {
  const plot = usePlot<typeof scales>();
  // The plot is the same object until a scale or a size changes, so no other render draws again.
  useLayoutEffect(() => drawPoints(canvas, plot), [canvas, plot]);
  return null;
}

export default function CanvasPoints() {
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  return (
    <div style={{ position: "relative" }}>
      <AxisFrame height={400} theme={minimalTheme} scales={scales}>
        <Axis scale={x} orient="bottom" title="Distance (miles)" grid />
        <Axis scale={y} orient="left" title="Delay (minutes)" />
        {canvas && <Points canvas={canvas} />}
      </AxisFrame>
      <canvas
        ref={setCanvas}
        style={{ position: "absolute", top: 0, left: 0, pointerEvents: "none" }}
      />
    </div>
  );
}
