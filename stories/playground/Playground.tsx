import { useState } from "react";
import { CopyableCode } from "../support/CopyableCode";
import { Credit } from "../support/Credit";
import { ShowErrors } from "../support/ShowErrors";
import { useCodeTab } from "../support/useCodeTab";
import { Warnings } from "../support/Warnings";
import { describeChart } from "./chart";
import { printChart } from "./code";
import { KEPT, useKeptArgs } from "./keptArgs";
import { Preview } from "./Preview";
import { Resizable, type Size } from "./Resizable";
import type { Args } from "./types";

interface Props {
  /** The controls' values as props, as the controls hold them, and as they were at first. */
  args: Args;
  unmappedArgs: Args;
  initialArgs: Args;
  updateArgs: (changes: Args) => void;
}

export function Playground({ args, unmappedArgs, initialArgs, updateArgs }: Props) {
  useKeptArgs(unmappedArgs, initialArgs, updateArgs);
  const asked = { width: Number(args.width ?? 560), height: Number(args.height ?? 360) };
  const [size, setSize] = useState<Size>(asked);
  const chart = describeChart({ ...args, ...size, [KEPT]: undefined });
  const code = printChart(chart);
  useCodeTab(code);
  const preview = <Preview chart={chart} />;
  return (
    <div className="page">
      <h2>Playground</h2>
      <p className="note">
        Change any prop in the Controls panel, and drag the chart’s lower right corner. The code
        follows.
      </p>
      <Resizable {...asked} onResize={setSize} onDragEnd={(dragged) => updateArgs({ ...dragged })}>
        <ShowErrors input={args}>{preview}</ShowErrors>
      </Resizable>
      <Warnings chart={preview} />
      <Credit source={chart.credit} />
      <CopyableCode code={code} />
    </div>
  );
}
