/** The English of every axis. A `{direction}` or a `{scale}` is filled with another of its entries. */
export const AXIS_WORDS = {
  section: "axis",
  english: {
    role: "axis",
    untitled: "{direction} axis",
    labels: "{axis} labels",
    horizontal: "Horizontal",
    vertical: "Vertical",
    linear: "linear scale",
    log: "logarithmic scale",
    pow: "power scale",
    symlog: "symmetric logarithmic scale",
    time: "time scale",
    discrete: "discrete scale",
    range: "{direction}, {scale} from {from} to {to}",
    categories: "{direction}, {count} categories: {values}",
    single: "{direction}, {scale} with only {value}",
    empty: "{direction}, {scale} with no values",
    abridged: "starting with {first}, and ending with {last}",
    shortened: "Shortened labels: {labels}",
    sentences: "{first}. {next}",
  },
};
