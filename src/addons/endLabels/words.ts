export const END_LABEL_WORDS = {
  section: "endLabels",
  english: { role: "legend", list: "{items}", item: "{label} at {value}" },
};
