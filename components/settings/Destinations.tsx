import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { STANDARD_PORTS, type Destination, type Service } from "@/lib/values/destinations";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useApi } from "../api/queries";
import { Button, IconButton } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";
import { TableCard } from "../ui/TableCard";
import { faultIn } from "./faults";

const SERVICES: Record<Service, { label: string; carries: string }> = {
  syslog: { label: "Syslog", carries: "Log messages, with the commands that operators run" },
  trap: { label: "SNMP traps", carries: "Link up and down, with the receiver's community" },
  tftp: { label: "TFTP", carries: "Whole configurations, with their secrets, unencrypted" },
};
const CHOICES = (Object.keys(SERVICES) as Service[]).map((value) => ({ value, label: SERVICES[value].label }));

const nameOf = ({ service, address, port }: Destination) => `${SERVICES[service].label} to ${address}:${port}`;

interface DialogProps {
  readonly allowed: readonly Destination[];
  onClose(): void;
}

function useSaveList(onDone: () => void) {
  const save = (destinations: readonly Destination[]) => api("PUT /api/settings", { body: { destinations } });
  return useAction(save, { inForm: true, onDone });
}

function AllowDialog({ allowed, onClose }: DialogProps) {
  const [service, setService] = useState<Service>("syslog");
  const [address, setAddress] = useState("");
  const [typedPort, setTypedPort] = useState<string>();
  const port = typedPort ?? `${STANDARD_PORTS[service]}`;
  const save = useSaveList(onClose);
  const fault = faultIn(save.error, ["address", "port"]);
  return (
    <Dialog
      title="Allow a destination"
      confirm="Allow"
      error={fault.form}
      onConfirm={() => save.mutate([...allowed, { service, address: address.trim(), port: Number(port) }])}
      onClose={onClose}
    >
      <SelectField
        label="Service"
        hint={`${SERVICES[service].carries}.`}
        choices={CHOICES}
        value={service}
        onChange={setService}
      />
      <TextField
        label="IP address"
        hint="As the switches' configurations give it."
        autoFocus
        error={fault.address}
        value={address}
        onChange={setAddress}
      />
      <TextField
        label="UDP port"
        hint="Where the packets really go, whatever port a switch asks for."
        inputMode="numeric"
        error={fault.port}
        value={port}
        onChange={setTypedPort}
      />
    </Dialog>
  );
}

function RemoveDestinationDialog({ allowed, target, onClose }: DialogProps & { target: Destination }) {
  const save = useSaveList(onClose);
  return (
    <Dialog
      title={`Stop ${nameOf(target)}?`}
      confirm="Remove"
      danger
      error={save.error?.message}
      onConfirm={() => save.mutate(allowed.filter((each) => nameOf(each) !== nameOf(target)))}
      onClose={onClose}
    >
      <p>No emulated switch sends there from now on. Their configurations stay as they are.</p>
    </Dialog>
  );
}

export function Destinations() {
  const allowed = useApi("GET /api/settings").data?.destinations;
  const [open, setOpen] = useState<"new" | Destination>();
  const close = () => setOpen(undefined);
  if (!allowed) return null;
  return (
    <>
      <TableCard
        title="Allowed destinations"
        note="Emulated switches send to these and nowhere else, whatever their configurations name."
        tools={
          <Button icon={Plus} onPress={() => setOpen("new")}>
            Allow a destination
          </Button>
        }
        rows={allowed}
        columns={[
          { header: "Service", value: (row) => SERVICES[row.service].label },
          { header: "IP address", value: (row) => row.address, kind: "code" },
          { header: "UDP port", value: (row) => row.port, kind: "code" },
          { header: "Carries", value: (row) => SERVICES[row.service].carries, kind: "prose" },
        ]}
        rowKey={nameOf}
        empty="None, so an imported configuration cannot reach your real servers. Allow a syslog host, trap receiver or TFTP server to let switches send to it."
        actions={(row) => <IconButton label={`Remove ${nameOf(row)}`} icon={Trash2} onPress={() => setOpen(row)} />}
      />
      {open === "new" && <AllowDialog allowed={allowed} onClose={close} />}
      {typeof open === "object" && <RemoveDestinationDialog allowed={allowed} target={open} onClose={close} />}
    </>
  );
}
