import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { count, series } from "@/lib/values/wording";
import { api, goToSignIn } from "../api/client";
import { useApi, useIsAdmin } from "../api/queries";
import { runCommands } from "../switch/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { showStatus } from "./status";

const MOST_NAMED = 8;

/** Every live switch is named, since saving reaches the real one. */
function namesOf(switches: readonly { name: string; live: boolean }[]): string[] {
  const live = switches.filter((each) => each.live).map(({ name }) => `${name} (live)`);
  const emulated = switches.filter((each) => !each.live).map(({ name }) => name);
  const others = emulated.length - MOST_NAMED;
  return [...live, ...emulated.slice(0, MOST_NAMED), ...(others > 0 ? [count(others, "other")] : [])];
}

/** Signs out, first offering to save any switch that has unsaved changes. */
export function useLogout() {
  const isAdmin = useIsAdmin();
  const unsaved = useApi("GET /api/switches").data?.flatMap((each) => (isAdmin && each.unsaved ? [each] : [])) ?? [];
  const [asking, setAsking] = useState(false);
  const leave = useMutation({
    async mutationFn(toSave: readonly string[]) {
      for (const name of toSave) await runCommands(name, ["save"]);
      await api("DELETE /api/session");
      goToSignIn();
    },
    onError: ({ message }) => void (asking || showStatus("error", message)),
  });

  const dialog = asking && (
    <Dialog
      title="Save before you log out?"
      confirm="Save and log out"
      error={leave.error?.message}
      actions={<Button onPress={() => leave.mutate([])}>Log out without saving</Button>}
      onConfirm={() => leave.mutate(unsaved.map(({ name }) => name))}
      onClose={() => setAsking(false)}
    >
      <p>
        <strong>{series(namesOf(unsaved), "and")}</strong> {unsaved.length === 1 ? "has" : "have"} changes that a reboot
        would drop. Saving writes them to the area that is selected for booting.
      </p>
    </Dialog>
  );
  return { logout: () => (unsaved.length > 0 ? setAsking(true) : leave.mutate([])), dialog };
}
