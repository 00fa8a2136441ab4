import { useMutation } from "@tanstack/react-query";
import { useState, type FormEvent } from "react";
import { useAction } from "../api/actions";
import { api, type Answer, type ApiFailure } from "../api/client";
import { useApi } from "../api/queries";
import { Button } from "../ui/Button";
import { Card, CardRow } from "../ui/Card";
import { FieldGrid, SwitchField, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { faultIn } from "./faults";
import { bodyOf, formOf, RadiusServerCard, type ServerForm } from "./RadiusServerCard";

type Verdicts = Answer<"POST /api/radius/test">;

const ROLES = [
  { role: "primary", title: "Primary server", note: "Asked first." },
  { role: "secondary", title: "Secondary server", note: "Optional. Asked if the primary is silent." },
] as const;
const FIELDS = ROLES.flatMap(({ role }) =>
  (["address", "port", "secret", "timeout"] as const).map((field) => `${role}.${field}` as const),
);

/** A sign-in goes by the first server that answers. */
function letsAdministratorIn(verdicts: Verdicts = []): boolean {
  const deciding = verdicts.find(({ outcome }) => outcome !== "unanswered");
  return deciding?.outcome === "accepted" && deciding.level === "admin";
}

function VerdictNotice({ verdict }: { verdict: Verdicts[number] }) {
  const server = `The ${verdict.role} server`;
  if (verdict.outcome !== "accepted") return <Notice kind="error">{`${server}: ${verdict.reason}`}</Notice>;
  if (verdict.level === "admin") return <Notice kind="success">{server} accepts this name as an administrator.</Notice>;
  return <Notice kind="warning">{server} accepts this name as a user. An administrator needs Service-Type 6.</Notice>;
}

function RadiusForm({ saved }: { saved: Answer<"GET /api/radius"> }) {
  const [enabled, setEnabled] = useState(saved.enabled);
  const [servers, setServers] = useState({ primary: formOf(saved.primary), secondary: formOf(saved.secondary) });
  const [credentials, setCredentials] = useState({ username: "", password: "" });
  const body = { enabled, primary: bodyOf(servers.primary), secondary: bodyOf(servers.secondary) };

  const test = useMutation<Verdicts, ApiFailure>({
    mutationFn: () => api("POST /api/radius/test", { body: { ...body, ...credentials, enabled: true } }),
  });
  const save = useAction(() => api("PUT /api/radius", { body }), { inForm: true });
  const fault = faultIn(save.error ?? test.error, FIELDS);
  const needsTest = enabled && !letsAdministratorIn(test.data);

  function change(role: keyof typeof servers, form: ServerForm): void {
    setServers({ ...servers, [role]: form });
    test.reset();
    save.reset();
  }
  function runTest(event: FormEvent): void {
    event.preventDefault();
    save.reset();
    test.mutate();
  }

  return (
    <>
      {saved.isBypassed && (
        <Notice kind="warning">
          The console was started with --local-sign-in, so it asks no RADIUS server until it is started without.
        </Notice>
      )}
      <Card title="Sign-in through RADIUS" note={saved.enabled ? "It is on." : "It is off."}>
        <SwitchField
          label="Ask RADIUS when an operator signs in"
          hint="Service-Type 6 makes an administrator, and anything else a user. A rejection is final: local operators, admin too, get in only while no server answers."
          value={enabled}
          onChange={setEnabled}
        />
      </Card>
      <CardRow>
        {ROLES.map(({ role, ...heading }) => (
          <RadiusServerCard
            key={role}
            {...heading}
            saved={saved[role]}
            form={servers[role]}
            errorAt={(field) => fault[`${role}.${field}`]}
            onChange={(form) => change(role, form)}
          />
        ))}
      </CardRow>
      <Card
        title="Test, then save"
        note="A test asks each server as typed above. It saves nothing and signs nobody in."
      >
        <form onSubmit={runTest} className="flex flex-col gap-3">
          <FieldGrid>
            <TextField
              label="RADIUS user name"
              value={credentials.username}
              onChange={(username) => setCredentials({ ...credentials, username })}
            />
            <TextField
              label="RADIUS password"
              type="password"
              value={credentials.password}
              onChange={(password) => setCredentials({ ...credentials, password })}
            />
          </FieldGrid>
          {test.data?.map((verdict) => (
            <VerdictNotice key={verdict.role} verdict={verdict} />
          ))}
          {fault.form && <Notice kind="error">{fault.form}</Notice>}
          <div className="flex flex-wrap items-center gap-2">
            <Button type="submit" isDisabled={test.isPending || !credentials.username || !credentials.password}>
              {test.isPending ? "Asking…" : "Test"}
            </Button>
            <Button variant="primary" isDisabled={needsTest || save.isPending} onPress={() => save.mutate()}>
              Save
            </Button>
            {needsTest && <p className="text-muted">Save needs a test in which an administrator gets in.</p>}
          </div>
        </form>
      </Card>
    </>
  );
}

export function RadiusSettings() {
  const saved = useApi("GET /api/radius").data;
  return saved && <RadiusForm key={JSON.stringify(saved)} saved={saved} />;
}
