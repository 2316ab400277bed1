// A server component around the chart of the guide to design systems.
import "../app.css";
import { Dashboard } from "../Dashboard";

export default async function Page({ params }) {
  return <Dashboard width={Number((await params).width)} />;
}
