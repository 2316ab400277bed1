import Dashboard from "./Dashboard";

export default function DarkPage() {
  return (
    <div style={{ padding: 16, borderRadius: 8, background: "#14171c", color: "#e6e9ee" }}>
      <Dashboard />
    </div>
  );
}
