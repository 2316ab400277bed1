import { AxisFrame } from "axiskit";
import { datasets } from "../playground/datasets";
import { buildScale, scaleRecipe, scaleTypes, type ScaleType } from "../playground/scales";
import { ShowErrors } from "../support/ShowErrors";
import { readSpec } from "./readSpec";

interface Props {
  text: string;
  fit: boolean;
  types: Record<string, ScaleType>;
  onTypesChange: (types: Props["types"]) => void;
}

/** A spec's scales mostly read data that is not pasted with it, so a sample of the chosen type stands in for each. */
function sampleScale(type: ScaleType) {
  const values = datasets["Seattle weather"].rows
    .slice(0, 12)
    .map((row) => row[scaleTypes[type][1]]);
  return buildScale(scaleRecipe(type, type === "log" ? [1, 10_000] : values));
}

export function PastedChart({ text, fit, types, onTypesChange }: Props) {
  const { axes, scaleNames, signals } = readSpec(text);
  const typeOf = (name: string) => (Object.hasOwn(types, name) ? types[name] : "linear");
  const scales = Object.fromEntries(scaleNames.map((name) => [name, sampleScale(typeOf(name))]));
  return (
    <>
      <div className="fields">
        {scaleNames.map((name) => (
          <label key={name}>
            Scale “{name}”
            <select
              value={typeOf(name)}
              onChange={(event) =>
                onTypesChange({ ...types, [name]: event.target.value as ScaleType })
              }
            >
              {Object.keys(scaleTypes).map((type) => (
                <option key={type}>{type}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <ShowErrors input={scales}>
        <AxisFrame
          height={280}
          scales={scales}
          axes={axes}
          signals={signals}
          theme={{ axis: { fit } }}
        />
      </ShowErrors>
    </>
  );
}
