import type { ApiFailure } from "../api/client";
import { FieldGrid, SelectField, SwitchField, TextField } from "../ui/fields";
import type { LiveStatus } from "./status";

export interface ConnectionForm {
  readonly address: string;
  readonly transport: "ssh" | "telnet";
  readonly port: string;
  readonly username: string;
  /** Undefined until it is typed in: a stored one then stays. */
  readonly password?: string;
  readonly community?: string;
  readonly snmpPort: string;
  readonly legacyAlgorithms: boolean;
  readonly readEvery: number;
}

type Stored = NonNullable<LiveStatus["connection"]>;

const PORTS = { ssh: "22", telnet: "23" };

export const NEW_CONNECTION: ConnectionForm = {
  address: "",
  transport: "ssh",
  port: PORTS.ssh,
  username: "admin",
  password: "",
  snmpPort: "161",
  legacyAlgorithms: false,
  readEvery: 300,
};

export function formOf({ address, transport, port, username, snmpPort, legacyAlgorithms, readEvery }: Stored) {
  return { address, transport, port: `${port}`, username, snmpPort: `${snmpPort}`, legacyAlgorithms, readEvery };
}

export function settingsOf(form: ConnectionForm) {
  const numbers = { port: Number(form.port), snmpPort: Number(form.snmpPort) };
  const community = form.community === "" ? null : form.community;
  return { ...form, ...numbers, address: form.address.trim(), username: form.username.trim(), community };
}

/** The message of a failure that is about this field. */
export function faultOf(failure: ApiFailure | null, field: string): string | undefined {
  return failure?.body.field === field ? failure.message.replace(`${field}: `, "") : undefined;
}

export function otherFault(failure: ApiFailure | null): string | undefined {
  return failure?.body.field === undefined ? failure?.message : undefined;
}

const TRANSPORTS = [
  { value: "ssh", label: "SSH" },
  { value: "telnet", label: "Telnet" },
] as const;

const INTERVALS = [
  { value: 60, label: "Every minute" },
  { value: 300, label: "Every 5 minutes" },
  { value: 900, label: "Every 15 minutes" },
  { value: 3600, label: "Every hour" },
  { value: 86_400, label: "Every day" },
  { value: 0, label: "Only on request" },
];

interface Props {
  readonly form: ConnectionForm;
  readonly stored?: Stored;
  readonly failure: ApiFailure | null;
  onChange(form: ConnectionForm): void;
}

export function ConnectionFields({ form, stored, failure, onChange }: Props) {
  const text = (field: "address" | "port" | "username" | "password" | "community" | "snmpPort") => ({
    value: form[field] ?? "",
    error: faultOf(failure, field),
    onChange: (value: string) => onChange({ ...form, [field]: value }),
  });
  const secret = { type: "password", autoComplete: "new-password" };
  const setTransport = (transport: ConnectionForm["transport"]) =>
    onChange({ ...form, transport, port: form.port === PORTS[form.transport] ? PORTS[transport] : form.port });
  const keepsCommunity = stored?.hasCommunity && form.community === undefined;
  return (
    <FieldGrid>
      <TextField label="Address" hint="An IP address or host name." {...text("address")} />
      <SelectField
        label="Log in by"
        hint={form.transport === "telnet" && "Telnet sends the password in clear."}
        choices={TRANSPORTS}
        value={form.transport}
        onChange={setTransport}
      />
      <TextField label="TCP port" inputMode="numeric" {...text("port")} />
      <TextField label="User name" hint="An administrator account of the switch." {...text("username")} />
      <TextField
        label="Password"
        hint="Stored encrypted, and never shown again."
        placeholder={form.password === undefined ? "Unchanged" : undefined}
        {...secret}
        {...text("password")}
      />
      <SelectField
        label="Read the configuration"
        hint="Changes made elsewhere go into History."
        choices={INTERVALS}
        placeholder={`Every ${form.readEvery} s`}
        value={form.readEvery}
        onChange={(readEvery) => onChange({ ...form, readEvery })}
      />
      <TextField
        label="SNMP community"
        hint={stored?.hasCommunity ? "Type and erase to remove it." : "Optional and read-only, for port statistics."}
        placeholder={keepsCommunity ? "Unchanged" : undefined}
        {...secret}
        {...text("community")}
      />
      <TextField label="SNMP port" inputMode="numeric" {...text("snmpPort")} />
      {form.transport === "ssh" && (
        <SwitchField
          label="Allow old SSH algorithms"
          hint="DSA keys, group1 and CBC: weak, but all that many of these switches have."
          error={faultOf(failure, "legacyAlgorithms")}
          value={form.legacyAlgorithms}
          onChange={(legacyAlgorithms) => onChange({ ...form, legacyAlgorithms })}
        />
      )}
    </FieldGrid>
  );
}
