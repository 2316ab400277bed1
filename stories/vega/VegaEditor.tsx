import { useState } from "react";
import type { ScaleType } from "../playground/scales";
import { ShowErrors } from "../support/ShowErrors";
import { PastedChart } from "./PastedChart";

const FIRST_TEXT = `[
  { "scale": "x", "orient": "bottom", "format": "%b", "tickCount": "month" },
  {
    "scale": "y",
    "orient": "left",
    "title": "Daily low",
    "grid": true,
    "tickCount": { "signal": "ceil(height / 40)" },
    "encode": {
      "labels": {
        "update": { "text": { "signal": "datum.label + ' °C'" } },
        "hover": { "fill": { "value": "firebrick" } }
      }
    }
  }
]`;

export function VegaEditor() {
  const [text, setText] = useState(FIRST_TEXT);
  const [fit, setFit] = useState(false);
  const [types, setTypes] = useState<Record<string, ScaleType>>({ x: "utc" });
  return (
    <div className="page">
      <h2>Paste a Vega axis</h2>
      <p className="note">
        One axis, a list of axes or a whole Vega spec, as JSON. Each scale that it names is given a
        sample domain.
      </p>
      <textarea
        aria-label="Vega JSON"
        rows={16}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <label>
        <input type="checkbox" checked={fit} onChange={(event) => setFit(event.target.checked)} />{" "}
        Fit the labels, which Vega does not
      </label>
      <ShowErrors input={text}>
        <PastedChart text={text} fit={fit} types={types} onTypesChange={setTypes} />
      </ShowErrors>
    </div>
  );
}
