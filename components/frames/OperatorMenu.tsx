import { UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useAction } from "../api/actions";
import { api } from "../api/client";
import { useOperator } from "../api/queries";
import { NewPassword, useNewPassword } from "../sign-in/NewPassword";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import { Menu } from "../ui/Menu";
import { useLogout } from "./Logout";

const YEAR_SECONDS = 365 * 24 * 3600;

function setTheme(theme: "light" | "dark" | "system"): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `theme=${theme}; Path=/; SameSite=Lax; Max-Age=${YEAR_SECONDS}`;
}

function PasswordDialog({ onClose }: { onClose(): void }) {
  const [current, setCurrent] = useState("");
  const chosen = useNewPassword();
  const change = useAction(() => api("PUT /api/session/password", { body: { current, password: chosen.password } }), {
    success: "Your password is changed, and your other sign-ins have ended.",
    inForm: true,
    onDone: onClose,
  });
  return (
    <Dialog
      title="Change your password"
      confirm="Change password"
      error={change.error?.message}
      onConfirm={() => chosen.check() && change.mutate()}
      onClose={onClose}
    >
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        autoFocus
        value={current}
        onChange={setCurrent}
      />
      <NewPassword state={chosen} />
    </Dialog>
  );
}

export function OperatorMenu() {
  const operator = useOperator();
  const router = useRouter();
  const { logout, dialog } = useLogout();
  const [changing, setChanging] = useState(false);
  const entries = [
    { label: "Light theme", onAction: () => setTheme("light") },
    { label: "Dark theme", onAction: () => setTheme("dark") },
    { label: "Follow the system's theme", onAction: () => setTheme("system") },
    ...(operator?.level === "admin" ? [{ label: "Settings", onAction: () => router.push("/settings") }] : []),
    { label: "API tokens", onAction: () => router.push("/settings?tab=api-tokens") },
    ...(operator?.source === "radius" ? [] : [{ label: "Change password…", onAction: () => setChanging(true) }]),
    { label: "Log out", onAction: logout },
  ];
  return (
    <>
      <Menu entries={entries} variant="quiet" icon={UserRound} className="px-2">
        <span className="max-w-28 truncate max-md:sr-only">{operator?.username ?? "Operator"}</span>
      </Menu>
      {changing && <PasswordDialog onClose={() => setChanging(false)} />}
      {dialog}
    </>
  );
}
