/** The English of markers. A marker need not have a `{label}`, and a band may have an open end. */
export const MARKER_WORDS = {
  section: "markers",
  english: {
    name: "{axis} markers",
    list: "Markers: {markers}",
    line: "{label} at {value}",
    band: "{label} from {from} to {to}",
    below: "{label} up to {value}",
    above: "{label} from {value} on",
    everywhere: "{label} over the whole axis",
  },
};
