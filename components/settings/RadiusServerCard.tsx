import type { Answer } from "../api/client";
import { Card } from "../ui/Card";
import { FieldGrid, SwitchField, TextField } from "../ui/fields";

type Saved = Answer<"GET /api/radius">["primary"];

/** A server as it is typed. Without an address there is none. */
export interface ServerForm {
  readonly address: string;
  readonly port: string;
  readonly secret: string;
  readonly timeout: string;
  readonly requireSigned: boolean;
}

export function formOf(saved: Saved): ServerForm {
  const { address = "", port = 1812, timeout = 3, requireSigned = false } = saved ?? {};
  return { address, port: `${port}`, secret: "", timeout: `${timeout}`, requireSigned };
}

export function bodyOf({ address, port, secret, timeout, requireSigned }: ServerForm) {
  if (address.trim() === "") return null;
  const numbers = { port: Number(port), timeout: Number(timeout) };
  return { address: address.trim(), ...numbers, secret: secret || undefined, requireSigned };
}

interface Props {
  readonly title: string;
  readonly note: string;
  readonly saved: Saved;
  readonly form: ServerForm;
  errorAt(field: "address" | "port" | "secret" | "timeout"): string | undefined;
  onChange(form: ServerForm): void;
}

export function RadiusServerCard({ title, note, saved, form, errorAt, onChange }: Props) {
  const keepsSecret = saved?.address === form.address.trim() && saved.port === Number(form.port);
  const bind = (field: Parameters<Props["errorAt"]>[0]) => ({
    value: form[field],
    error: errorAt(field),
    onChange: (value: string) => onChange({ ...form, [field]: value }),
  });
  return (
    <Card title={title} note={note}>
      <FieldGrid>
        <TextField label="IP address" {...bind("address")} />
        <TextField label="UDP port" hint="1812, or 1645 on older servers." inputMode="numeric" {...bind("port")} />
        <TextField
          label="Shared secret"
          type="password"
          autoComplete="new-password"
          hint={keepsSecret ? "Leave it empty to keep the stored one." : "Stored encrypted, and never shown again."}
          {...bind("secret")}
        />
        <TextField label="Timeout" hint="Up to 30 seconds; default 3." inputMode="decimal" {...bind("timeout")} />
      </FieldGrid>
      <SwitchField
        label="Require Message-Authenticator"
        hint="Safer against forged answers. Older servers do not send it."
        value={form.requireSigned}
        onChange={(requireSigned) => onChange({ ...form, requireSigned })}
      />
    </Card>
  );
}
