import { AxisFrame, type AxisTheme, type FrameAxis } from "axiskit";
import { buildScales } from "../playground/scales";
import { ShowErrors } from "../support/ShowErrors";
import { useCodeTab } from "../support/useCodeTab";
import { Warnings } from "../support/Warnings";
import { FRAME_HEIGHT, printPasted } from "./code";
import { VEGA_TYPES, type VegaType } from "./readScale";
import { readSpec, type Pasted } from "./readSpec";

interface Props {
  text: string;
  fit: boolean;
  types: Pasted["guesses"];
  onTypesChange: (types: Props["types"]) => void;
}

export function PastedChart({ text, fit, types, onTypesChange }: Props) {
  const { frames, theme: config, guesses, assumptions } = readSpec(text, types);
  const theme = { ...config, axis: { ...(config.axis as object), fit } } satisfies AxisTheme;
  useCodeTab(printPasted(frames, theme));
  const charts = (
    <>
      {frames.map(({ axes, scales, signals }, i) => (
        <AxisFrame
          key={i}
          height={FRAME_HEIGHT}
          theme={theme}
          signals={signals}
          scales={buildScales(scales)}
          axes={axes as unknown as FrameAxis[]}
        />
      ))}
    </>
  );
  return (
    <>
      <ShowErrors input={frames}>{charts}</ShowErrors>
      <Warnings chart={charts} />
      <ul className="note assumptions" aria-label="What this page assumed">
        {Object.entries(guesses).map(([name, guess]) => (
          <li key={name}>
            <label>
              Scale “{name}” is taken to be{" "}
              <select
                value={guess}
                onChange={(event) =>
                  onTypesChange({ ...types, [name]: event.target.value as VegaType })
                }
              >
                {VEGA_TYPES.map((type) => (
                  <option key={type}>{type}</option>
                ))}
              </select>
            </label>
          </li>
        ))}
        {assumptions.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}
