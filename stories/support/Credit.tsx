export const Credit = ({ source }: { source: string }) => (
  <p className="credit">Data: {source}, from vega-datasets.</p>
);
