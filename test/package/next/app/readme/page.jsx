// The README's first example is put beside this file when the app is installed.
import Chart from "./Chart";

export default function Page() {
  return <Chart />;
}
