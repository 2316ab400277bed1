import type { ReactNode } from "react";
import type { Renderer } from "../chart/host.js";
import { Painting } from "./Painting.js";

/** Turns what a class paints into React nodes. The layers below are given this, and know no React. */
export const svgRenderer: Renderer = {
  render: (layers, standard) => <Painting layers={layers} standard={standard} />,
  stack: (under, middle, over) => (
    <>
      {under as ReactNode}
      {middle as ReactNode}
      {over as ReactNode}
    </>
  ),
};
