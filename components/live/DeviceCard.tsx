import { Card } from "../ui/Card";
import { Facts } from "../ui/Facts";
import { formatMoment } from "../ui/format";
import { useLiveStatus } from "./status";

/** What `show switch` and `show version` said at the last read: all of it, or the lines with these labels. */
export function DeviceCard({ title, labels }: { title: string; labels?: readonly string[] }) {
  const status = useLiveStatus();
  const facts = status?.facts.filter(([label]) => labels?.includes(label) ?? true) ?? [];
  return (
    <Card title={title} note={status?.readAt && `As read at ${formatMoment(status.readAt)}.`}>
      {facts.length > 0 ? <Facts facts={facts} /> : <p className="text-muted">The switch gave none of this.</p>}
    </Card>
  );
}
