import { useState } from "react";
import { Credit } from "../support/Credit";
import { ShowErrors } from "../support/ShowErrors";
import { describeChart } from "./chart";
import { printChart } from "./code";
import { CopyableCode } from "./CopyableCode";
import { Preview } from "./Preview";
import { Resizable, type Size } from "./Resizable";
import type { Args } from "./types";

export function Playground({ args }: { args: Args }) {
  const asked = { width: Number(args.width ?? 560), height: Number(args.height ?? 360) };
  const [size, setSize] = useState<Size>(asked);
  const chart = describeChart({ ...args, ...size });
  return (
    <div className="page">
      <h2>Playground</h2>
      <p className="note">
        Change any prop in the Controls panel, and drag the chart’s lower right corner. The code
        follows.
      </p>
      <Resizable {...asked} onResize={setSize}>
        <ShowErrors input={args}>
          <Preview chart={chart} />
        </ShowErrors>
      </Resizable>
      <Credit source={chart.credit} />
      <CopyableCode code={printChart(chart)} />
    </div>
  );
}
